package org.aliquot.model.vaccination;

import java.io.Serializable;
import java.util.List;
import org.aliquot.study.Dose;
import org.aliquot.study.Programme;
import org.aliquot.study.Series;
import org.jspecify.annotations.Nullable;

/** How many people one dose of the schedule can go to on each day. */
final class DoseSupply implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable Series own;
  private final int people;
  private final double meanFraction;
  private final int firstDay;
  private final WholePeople served = new WholePeople();

  DoseSupply(Programme programme, int dose, int people) {
    List<Dose> doses = programme.doses();
    this.people = people;
    own = doses.get(dose).supply();
    meanFraction = programme.supplyPerPerson(dose);
    firstDay = firstDay(doses, dose);
  }

  /** A dose that is set aside with an earlier one is there from when that one is. */
  private static int firstDay(List<Dose> doses, int dose) {
    Series supply = doses.get(dose).supply();
    if (supply != null) {
      return supply.firstPastDay();
    }
    if (dose == 0) {
      return Integer.MAX_VALUE;
    }
    return Math.min(1, firstDay(doses, dose - 1));
  }

  int firstDay() {
    return firstDay;
  }

  /** Call it once a day, in order of days. Whole doses that then go unused lapse. */
  int release(int day) {
    if (day < firstDay) {
      return 0;
    }
    if (own == null) {
      return people;
    }
    if (day == 1) {
      // What is left over from the history is not the run's to give.
      served.forget();
    }
    return served.add(own.on(day) * people / (day < 1 ? 1 : meanFraction));
  }
}
