package org.aliquot.batch.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aliquot.events.Burden;
import org.aliquot.events.Event;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Person;
import org.aliquot.model.Run;
import org.aliquot.model.State;
import org.aliquot.model.community.Community;
import org.aliquot.model.disease.Course;
import org.aliquot.study.fit.Observed;

/** What each day's infections of a run come to. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  final double[] infections;
  final double[] imports;

  /** Of people who had never had one. Day 0 has those who recovered before it too. */
  final double[] firsts;

  /** By {@link Observed.Kind}. */
  private final double[][] outcomes;

  Tally(int lastDay) {
    infections = new double[lastDay + 1];
    imports = new double[lastDay + 1];
    firsts = new double[lastDay + 1];
    outcomes = new double[Observed.Kind.values().length][lastDay + 1];
  }

  double[] of(Observed.Kind kind) {
    return outcomes[kind.ordinal()];
  }

  /** Adds a run, up to the last day. */
  Tally add(Community community, Run run) {
    BitSet ever = new BitSet();
    List<Person> people = new ArrayList<>();
    Epidemic epidemic =
        new Epidemic(community, run, new Infections(event -> count(event, ever, people)));
    epidemic.start();
    people.addAll(epidemic.people());
    people.stream()
        .filter(person -> person.state() == State.RECOVERED)
        .forEach(person -> ever.set(person.index()));
    firsts[0] = firsts[0] + ever.cardinality();
    epidemic.stepTo(infections.length - 1);
    return this;
  }

  /** The first cases stand for earlier days' infections, whose outcomes the renewal model has. */
  private void count(Event infection, BitSet ever, List<Person> people) {
    int day = infection.day();
    infections[day]++;
    if (day > 0) {
      firsts[day] += ever.get(infection.person()) ? 0 : 1;
      imports[day] += infection.isImport() ? 1 : 0;
      of(Observed.Kind.DEATHS)[day] += infection.expected().deaths() / Burden.UNITS;
      of(Observed.Kind.ADMISSIONS)[day] += infection.expected().admissions() / Burden.UNITS;
      of(Observed.Kind.CASES)[day] +=
          people.get(infection.person()).course().outcome() == Course.Outcome.NO_SYMPTOMS ? 0 : 1;
    }
    ever.set(infection.person());
  }
}
