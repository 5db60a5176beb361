package org.aliquot.model.vaccination;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.events.Ration;
import org.aliquot.model.Person;
import org.aliquot.study.time.Series;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Programme;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Vaccine as each dose's {@code supply} brings it, day by day. */
final class DailySupply implements Vaccine {
  private static final long serialVersionUID = 1;

  private final List<Dose> doses;
  private final int people;
  private final Ration[] rations;
  private final double[][] portions;
  private final int[] firstDays;
  private int today;

  /** Parts of a person carry over from {@code earlier}, if that was a supply too. */
  DailySupply(Programme programme, int people, @Nullable Vaccine earlier) {
    this.people = people;
    doses = programme.doses();
    Ration[] carried = earlier instanceof DailySupply supply ? supply.rations : new Ration[0];
    rations = new Ration[doses.size()];
    Arrays.setAll(rations, dose -> dose < carried.length ? carried[dose] : new Ration());
    portions = new double[doses.size()][];
    Arrays.setAll(portions, programme::supplyPerPerson);
    firstDays = IntStream.range(0, doses.size()).map(dose -> firstDay(doses, dose)).toArray();
  }

  private DailySupply(DailySupply saved) {
    doses = saved.doses;
    people = saved.people;
    rations = Stream.of(saved.rations).map(Ration::copy).toArray(Ration[]::new);
    portions = saved.portions;
    firstDays = saved.firstDays;
    today = saved.today;
  }

  @Override
  public Vaccine copy() {
    return new DailySupply(this);
  }

  /** A dose that is set aside with an earlier one is there from when that one is. */
  static int firstDay(List<Dose> doses, int dose) {
    Series supply = doses.get(dose).supply();
    if (supply != null) {
      return supply.firstPastDay();
    }
    return dose == 0 ? Integer.MAX_VALUE : Math.min(1, firstDay(doses, dose - 1));
  }

  @Override
  public void open(int day) {
    today = day;
    for (int dose = 0; dose < rations.length; dose++) {
      Series supply = doses.get(dose).supply();
      rations[dose].open(
          supply == null ? 0 : supply.on(day) * people, NumberUtils.max(portions[dose]));
    }
  }

  @Override
  public boolean take(Person person, int dose) {
    if (doses.get(dose).supply() == null) {
      return today >= firstDays[dose];
    }
    double portion = portions[dose][person.ageGroup()];
    boolean isThere = rations[dose].covers(portion);
    if (isThere) {
      rations[dose].take(portion);
    }
    return isThere;
  }
}
