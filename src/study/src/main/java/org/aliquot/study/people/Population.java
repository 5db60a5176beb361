package org.aliquot.study.people;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.InputFile;
import org.aliquot.study.Limits;
import org.aliquot.tables.DataFile;
import org.jspecify.annotations.Nullable;

/**
 * Who lives in the community, and who meets whom.
 *
 * @param ageShares one per age group, adding up to 1; empty when a network file gives the ages
 * @param census the bands of the file that the shares come from, if any
 * @param regions the map that households are placed on, if any
 */
public record Population(
    List<AgeRange> ageGroups,
    List<Double> ageShares,
    CensusBands census,
    Source source,
    @Nullable RegionSource regions,
    List<RiskGroup> riskGroups)
    implements Serializable {

  /** Where households and contacts come from. */
  public sealed interface Source extends Serializable {}

  /**
   * A community drawn at random.
   *
   * @param householdSizes the shares of households with 1, 2, 3, ... members
   * @param contacts mean contacts outside the household that a person of the row's age group has in
   *     the column's
   * @param includesHouseholds whether {@code contacts} has those at home too, to be taken out
   * @param mixing the share of community contacts that are met afresh each day
   * @param localContacts the share of community links that lie within a region; null to ignore
   *     regions
   */
  public record Generated(
      int households,
      List<Double> householdSizes,
      List<List<Double>> contacts,
      boolean includesHouseholds,
      @Nullable Double localContacts,
      double mixing)
      implements Source {}

  /** A community from files. Without {@code people}, they are those whom the contacts name. */
  public record Loaded(@Nullable DataFile people, DataFile contacts) implements Source {}

  /** By their numbers, so with those who are in none first. */
  public List<RiskGroup> allRiskGroups() {
    return Stream.concat(Stream.of(RiskGroup.OTHERS), riskGroups.stream()).toList();
  }

  public Population times(int enlargement) {
    return source instanceof Generated own && enlargement > 1
        ? new Population(
            ageGroups,
            ageShares,
            census,
            new Generated(
                own.households() * enlargement,
                own.householdSizes(),
                own.contacts(),
                own.includesHouseholds(),
                own.localContacts(),
                own.mixing()),
            regions,
            riskGroups)
        : this;
  }

  public double mixing() {
    return source instanceof Generated generated ? generated.mixing() : 0;
  }

  /** The index of the group that an age is in, or -1. */
  public int groupOf(int age) {
    for (int group = 0; group < ageGroups.size(); group++) {
      if (ageGroups.get(group).contains(age)) {
        return group;
      }
    }
    return -1;
  }

  /** The open band at the top of what is known of ages, such as 65+; within it they are a guess. */
  public Optional<AgeRange> openBand() {
    AgeRange oldest = ageGroups.get(ageGroups.size() - 1);
    return Optional.of(
            census.divides(oldest) ? census.bands().get(census.bands().size() - 1) : oldest)
        .filter(band -> band.oldest() == Limits.AGE);
  }

  public List<InputFile> files() {
    List<InputFile> files = new ArrayList<>();
    if (source instanceof Loaded loaded) {
      Stream.ofNullable(loaded.people()).forEach(table -> files.add(table.file()));
      files.add(loaded.contacts().file());
    }
    if (regions != null) {
      files.add(regions.file());
      Stream.ofNullable(regions.table()).forEach(table -> files.add(table.file()));
    }
    return files;
  }
}
