package org.aliquot.model.vaccination;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aliquot.study.UnworkableSettingException;
import org.aliquot.study.vaccine.Dose;

/** Chooses who had a dose that the study says was {@code given} to a share of the people. */
final class StatedHistory {
  private StatedHistory() {}

  /**
   * Their places in the queue, if this is its day. A stated history is taken as it is, even with a
   * shorter interval than the programme's. Those who would come back are the first to have had a
   * later dose.
   */
  static IntStream recipients(Rollout rollout, int dose, int day, int people) {
    Dose stated = rollout.programme.doses().get(dose);
    Dose.Given given = stated.given();
    if (given == null || given.day() != day) {
      return IntStream.empty();
    }
    int wanted = (int) Math.round(given.share() * people);
    VaccineQueue queue = rollout.queue;
    int[] ready =
        queue.opening(Integer.MIN_VALUE, day).stream()
            .filter(place -> queue.at(place).doses() == dose)
            .toArray();
    if (ready.length < wanted) {
      throw new UnworkableSettingException(
          "vaccination.doses." + stated.name() + ".given.share",
          String.format(
              Locale.ROOT,
              "that is %,d people, but only %,d %s by then",
              wanted,
              ready.length,
              dose == 0 ? "accept and are in an open tier" : "had the dose before it"));
    }
    IntPredicate comes = place -> rollout.appointments.comesFor(queue.at(place), dose);
    return IntStream.concat(
            Arrays.stream(ready).filter(comes), Arrays.stream(ready).filter(comes.negate()))
        .limit(wanted);
  }
}
