package org.aliquot.study.people;

import java.io.Serializable;
import java.util.List;
import org.aliquot.data.ages.AgeProfile;
import org.aliquot.input.AgeRange;

/** The people of each age band of a census file, which may be finer than the study's groups. */
public record CensusBands(List<AgeRange> bands, List<Double> counts) implements Serializable {
  public static final CensusBands NONE = new CensusBands(List.of(), List.of());

  /** Whether it says more about the ages within this group than that they are in it. */
  public boolean divides(AgeRange group) {
    return bands.stream()
            .anyMatch(band -> band.youngest() > group.youngest() && group.contains(band.youngest()))
        && profile().weight(group) > 0;
  }

  /** The ages of this many people of a group, from the youngest, in the census's proportions. */
  public int[] agesIn(AgeRange group, int people) {
    AgeProfile profile = profile();
    int[] ages = new int[people];
    int age = group.youngest();
    double upToAge = profile.weight(AgeRange.of(age, age));
    double each = profile.weight(group) / people;
    for (int rank = 0; rank < people; rank++) {
      while (upToAge < (rank + 0.5) * each && age < group.oldest()) {
        age++;
        upToAge += profile.weight(AgeRange.of(age, age));
      }
      ages[rank] = age;
    }
    return ages;
  }

  private AgeProfile profile() {
    return new AgeProfile(bands, counts);
  }

  public double total() {
    return counts.stream().mapToDouble(count -> count).sum();
  }
}
