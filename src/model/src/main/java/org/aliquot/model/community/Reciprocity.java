package org.aliquot.model.community;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aliquot.input.AgeRange;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.files.Reading;

/** Says who gains or loses contacts when a matrix is made reciprocal, as a network needs. */
final class Reciprocity {
  /** Of a group's contacts. Its infections and deaths move by about the same share. */
  private static final double NOTICEABLE = 0.05;

  private static final double MUCH = 0.1;

  /** The mean contacts of someone in an age group, and how many of them are with other ages now. */
  private record Row(AgeRange ages, double stated, double simulated, double moved) {
    double change() {
      return simulated == stated ? 0 : Math.abs(simulated / stated - 1);
    }

    String words() {
      String from =
          String.format(Locale.ROOT, "ages %s have %.2f contacts", ages.label(), simulated);
      if (change() < NOTICEABLE) {
        return String.format(Locale.ROOT, "%s, of which %.2f move to other ages", from, moved);
      }
      return String.format(Locale.ROOT, "%s in place of %.2f", from, stated)
          + (stated == 0
              ? ""
              : String.format(
                  Locale.ROOT,
                  " (%.0f%% %s)",
                  100 * change(),
                  simulated > stated ? "more" : "fewer"));
    }
  }

  private Reciprocity() {}

  static Optional<Reading> changesTo(
      List<List<Double>> contacts, List<AgeRange> groups, List<Pool> pools) {
    List<Row> rows = new ArrayList<>();
    for (int own = 0; own < groups.size(); own++) {
      double stated = 0;
      double gained = 0;
      double lost = 0;
      for (int other = 0; pools.get(own).size() > 0 && other < groups.size(); other++) {
        double reported = contacts.get(own).get(other);
        double reportedBack =
            contacts.get(other).get(own) * pools.get(other).weight() / pools.get(own).weight();
        stated += reported;
        gained += Math.max(0, reportedBack - reported) / 2;
        lost += Math.max(0, reported - reportedBack) / 2;
      }
      Row row = new Row(groups.get(own), stated, stated + gained - lost, Math.min(gained, lost));
      if (row.change() >= NOTICEABLE || row.moved() > MUCH * stated) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    rows.sort(Comparator.comparingDouble(row -> -row.change()));
    String changes = Caution.listed(rows.stream().map(Row::words).toList());
    boolean isMuch =
        rows.stream().anyMatch(row -> row.change() > MUCH || row.moved() > 2 * MUCH * row.stated());
    return Optional.of(
        new Reading(
            "population.contacts",
            "the contact matrix",
            "made reciprocal, so " + changes,
            isMuch
                ? List.of(
                    "it is not reciprocal for these people, so each pair of age groups gets the"
                        + " mean of the two totals that they report with each other. Then "
                        + changes
                        + ". Their risk of infection moves with that, so check that the matrix and"
                        + " population.ageShares are of the same people")
                : List.of()));
  }
}
