package org.aliquot.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.DataFile;
import org.aliquot.input.InputFile;
import org.aliquot.input.Limits;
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
    @Nullable RegionSource regions)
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
   * @param localContacts the share of community links that lie within a region; null to ignore
   *     regions
   */
  public record Generated(
      int households,
      List<Double> householdSizes,
      List<List<Double>> contacts,
      boolean includesHouseholds,
      @Nullable Double localContacts)
      implements Source {}

  /** A community from files. Without {@code people}, they are those whom the contacts name. */
  public record Loaded(@Nullable DataFile people, DataFile contacts) implements Source {}

  private static final double ROUNDING_SLACK = 0.02;

  static Population read(Section section, CensusBands census) {
    List<AgeRange> groups = readGroups(section.get("ageGroups"));
    boolean loaded = section.has("network");
    List<Double> ageShares = List.of();
    if (!loaded || section.has("ageShares")) {
      Field field = section.get("ageShares");
      ageShares = proportions(field, field.listByAge(groups.size()));
    }
    if (section.has("localContacts") && (loaded || !section.has("regions"))) {
      throw section
          .get("localContacts")
          .refuse(
              loaded
                  ? "a network's contacts are fixed by its file"
                  : "it needs population.regions");
    }
    return new Population(
        groups,
        ageShares,
        census,
        loaded ? readLoaded(section) : readGenerated(section, groups.size()),
        section.find("regions").map(RegionSource::read).orElse(null));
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
      Stream.concat(Stream.ofNullable(loaded.people()), Stream.of(loaded.contacts()))
          .forEach(table -> files.add(table.file()));
    }
    if (regions != null) {
      files.add(regions.file());
      Stream.ofNullable(regions.table()).forEach(table -> files.add(table.file()));
    }
    return files;
  }

  static List<AgeRange> readGroups(Field field) {
    List<AgeRange> groups = new ArrayList<>();
    for (Field item : field.list(1, Limits.AGE + 1)) {
      AgeRange group = item.ages();
      if (!groups.isEmpty() && group.youngest() != groups.get(groups.size() - 1).oldest() + 1) {
        throw item.refuse("each group must begin a year after the one before it ends");
      }
      groups.add(group);
    }
    return List.copyOf(groups);
  }

  private static Loaded readLoaded(Section section) {
    Overlay.alternatives("population.network").forEach(key -> section.refuseBoth(key, "network"));
    Field block = section.get("network");
    Section network = block.section(Keys.NETWORK);
    network.refuseBoth("file", "contacts");
    Node.Mapping own = block.mapping().without(List.of("people", "contacts"));
    if (network.has("contacts")) {
      own.entries().keySet().forEach(key -> network.refuseBoth(key, "contacts"));
    }
    return new Loaded(
        network.find("people").map(f -> FileKeys.read(f, FileKeys.PEOPLE)).orElse(null),
        FileKeys.read(
            network.has("file") ? new Field(block.path(), own) : network.get("contacts"),
            FileKeys.CONTACTS));
  }

  private static Generated readGenerated(Section section, int groups) {
    int households = section.get("households").whole(1, Limits.PEOPLE);
    Field sizesField = section.get("householdSizes");
    List<Double> sizes = proportions(sizesField, sizesField.list(1, Limits.HOUSEHOLD_SIZE));
    double people =
        households
            * IntStream.range(0, sizes.size()).mapToDouble(i -> (i + 1) * sizes.get(i)).sum();
    if (people > Limits.PEOPLE) {
      throw section
          .get("households")
          .refuse(
              String.format(
                  Locale.ROOT, "that makes %,.0f people; the limit is %,d", people, Limits.PEOPLE));
    }
    List<List<Double>> contacts =
        section.get("contacts").listByAge(groups).stream()
            .map(
                row ->
                    row.listByAge(groups).stream().map(c -> c.number(Range.from(0, 1000))).toList())
            .toList();
    return new Generated(
        households,
        sizes,
        contacts,
        section.find("includesHouseholds").map(Field::bool).orElse(false),
        section.find("localContacts").map(f -> f.fraction(Range.SHARE)).orElse(null));
  }

  /** Shares, percentages or counts. Anything else is likelier a typo than a wish to rescale. */
  private static List<Double> proportions(Field field, List<Field> items) {
    List<Double> values = items.stream().map(item -> item.number(Range.AMOUNT)).toList();
    double total = values.stream().mapToDouble(Double::doubleValue).sum();
    boolean counts = total > 0 && values.stream().allMatch(value -> value == Math.rint(value));
    if (!counts
        && Math.abs(total - 1) > ROUNDING_SLACK
        && Math.abs(total / 100 - 1) > ROUNDING_SLACK) {
      throw field.refuse(
          String.format(
              Locale.ROOT,
              "it adds up to %.3f; allowed: shares that add up to 1, percentages, or whole counts",
              total));
    }
    return values.stream().map(value -> value / total).toList();
  }
}
