package org.aliquot.geo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.input.Suggestion;
import org.aliquot.study.people.RegionSource;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Units;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Gives each shape of a map its name and its population, from its attributes or from a table. */
final class RegionPopulations {
  private static final int MOST_LISTED = 40;
  private static final String POPULATION = "(tot(al)?)?pop(ulation)?(tot(al)?)?(est|\\d{2,4})?";

  private final Path file;
  private final RegionSource source;
  private final List<String> attributes;
  private final Set<String> seen = new LinkedHashSet<>();
  private final Set<String> leftOut = new HashSet<>();
  private final List<Region> regions = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();
  private final String note;

  RegionPopulations(Path file, ShapeSelection chosen, RegionSource source) {
    List<Feature> features = chosen.kept();
    this.file = file;
    this.source = source;
    attributes = Feature.attributesOf(features);
    String name =
        attribute(
            "name",
            source.name(),
            List.of(
                one -> Names.plain(one).matches("name|shapename"),
                one -> Names.plain(one).matches(".*(name|nm)\\d?") && varies(features, one),
                one -> attributes.size() == 1));
    Map<String, List<Feature>> byName = new LinkedHashMap<>();
    for (int i = 0; i < features.size(); i++) {
      Feature feature = features.get(i);
      kept(feature.text(name).isEmpty() ? "shape " + (i + 1) : feature.text(name))
          .ifPresent(kept -> byName.computeIfAbsent(kept, first -> new ArrayList<>()).add(feature));
    }
    // A table and the keys may name shapes that "where" leaves out.
    chosen
        .others()
        .forEach(other -> kept(other.text(name)).map(Names::plain).ifPresent(leftOut::add));
    DataFile table = source.table();
    String origin = table == null ? fromAttribute(byName) : fromTable(byName, new Table(table));
    note = "names from " + name + "; populations from " + origin;
    source.rename().keySet().forEach(this::checkIsSeen);
    source.skip().forEach(this::checkIsSeen);
  }

  private void checkIsSeen(String typed) {
    if (seen.stream().noneMatch(one -> isSame(one, typed))) {
      throw new BadInputException(
          String.format(
              "%s: \"%s\" is to be renamed or skipped, but nothing has that name; nearest: %s",
              file, typed, String.join(", ", Suggestion.nearest(typed, seen))));
    }
  }

  private static boolean varies(List<Feature> features, String attribute) {
    return 2 * features.stream().map(feature -> feature.text(attribute)).distinct().count()
        > features.size();
  }

  private static boolean isSame(String one, String other) {
    return Names.plain(one).equals(Names.plain(other));
  }

  /** The one that is stated, or that alone passes the first test that any does. */
  private String attribute(String key, @Nullable String stated, List<Predicate<String>> usual) {
    List<Predicate<String>> tests =
        stated == null ? usual : List.of(stated::equals, one -> isSame(one, stated));
    List<String> found = List.of();
    for (int i = 0; i < tests.size() && found.isEmpty(); i++) {
      found = attributes.stream().filter(tests.get(i)).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (stated != null) {
      String advice = Suggestion.among(stated, attributes);
      throw new BadInputException(file + ": there is no attribute \"" + stated + "\"; " + advice);
    }
    throw new BadInputException(
        String.format(
            "%s: say where each region's %s is with population.regions.%s; its attributes: %s",
            file, key, key, String.join(", ", attributes)));
  }

  /** What a name is read as; empty if it is skipped. */
  private Optional<String> kept(String name) {
    seen.add(name);
    if (source.skip().stream().anyMatch(skipped -> isSame(skipped, name))) {
      return Optional.empty();
    }
    for (Map.Entry<String, String> renamed : source.rename().entrySet()) {
      if (isSame(renamed.getKey(), name)) {
        return Optional.of(renamed.getValue());
      }
    }
    return Optional.of(name.replaceAll("\\p{Cntrl}", " "));
  }

  private String fromAttribute(Map<String, List<Feature>> byName) {
    String attribute =
        attribute(
            "population",
            source.attribute(),
            List.of(
                one -> Names.plain(one).matches("pop|population"),
                one -> Names.plain(one).matches(POPULATION),
                RegionPopulations::isPopulationWithUnit));
    Headcounts counts =
        new Headcounts(file, attribute, byName.values().stream().flatMap(List::stream).toList());
    List<String> unknown = new ArrayList<>();
    List<String> shared = new ArrayList<>();
    byName.forEach(
        (name, shapes) -> {
          double total = 0;
          for (Feature shape : shapes) {
            OptionalDouble people = counts.of(shape, name);
            total += people.orElse(0);
            if (people.isEmpty()) {
              unknown.add(name);
            }
          }
          add(name, total, shapes);
          if (shapes.size() > 1 && !source.rename().containsValue(name)) {
            shared.add(name + " (" + shapes.size() + " shapes)");
          }
        });
    cautions.addAll(counts.cautions());
    if (!shared.isEmpty()) {
      cautions.add(
          "shapes with one name are one region, with their populations added up: "
              + listed(shared)
              + "; if they are different places, pick another \"name\" or some shapes with"
              + " \"where\"; if each has the whole region's population, give that in a table");
    }
    if (!unknown.isEmpty()) {
      cautions.add(
          "no population is given for "
              + listed(unknown)
              + ", so nobody is placed there; give one, or leave them out with \"skip\"");
    }
    return counts.note();
  }

  private static boolean isPopulationWithUnit(String name) {
    return Headcounts.powerOf(name) > 0
        && Names.plain(Headcounts.withoutUnit(name)).matches(POPULATION + "|persons|people");
  }

  private static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  private String fromTable(Map<String, List<Feature>> byName, Table table) {
    List<Row> rows = table.rows();
    Set<String> onMap = byName.keySet().stream().map(Names::plain).collect(toSet());
    int asked = table.pick("name");
    int name = asked >= 0 ? asked : namesIn(table, onMap);
    int column = populationsIn(table, name);
    // Shares serve as well as counts, and are not made smaller by a unit such as per cent.
    int power = Math.max(0, table.powerOf(column));
    int ownPower = power == 0 ? Headcounts.powerOf(table.nameOf(column)) : 0;
    Map<String, Row> byOwnName = new HashMap<>();
    Map<String, Double> people = new HashMap<>();
    Map<String, String> spelt = new LinkedHashMap<>();
    for (Row row : rows) {
      String kept = kept(row.cell(name)).orElse(null);
      if (kept == null
          || (!onMap.contains(Names.plain(kept)) && leftOut.contains(Names.plain(kept)))) {
        continue;
      }
      row.putOnce(byOwnName, Names.plain(row.cell(name)), name);
      double count =
          power > 0
              ? row.amount(column, 1e12)
              : Headcounts.scaled(row.number(column, 1e12), ownPower);
      people.merge(Names.plain(kept), count, Double::sum);
      spelt.putIfAbsent(Names.plain(kept), kept);
    }
    checkMatched(
        table,
        byName.keySet().stream().filter(one -> !people.containsKey(Names.plain(one))).toList(),
        spelt.values().stream().filter(one -> !onMap.contains(Names.plain(one))).toList());
    Map<String, String> firstSpelling = new HashMap<>();
    Map<String, List<Feature>> merged = new LinkedHashMap<>();
    for (Map.Entry<String, List<Feature>> one : byName.entrySet()) {
      String region =
          firstSpelling.computeIfAbsent(Names.plain(one.getKey()), first -> one.getKey());
      merged.computeIfAbsent(region, first -> new ArrayList<>()).addAll(one.getValue());
    }
    merged.forEach(
        (region, shapes) -> add(region, requireNonNull(people.get(Names.plain(region))), shapes));
    if (table.powerOf(column) < 0) {
      table.caution(
          table.nameOf(column)
              + " has shares or rates, which were taken as numbers of people; pick a column of"
              + " people with the key \"column\"");
    }
    table
        .cautions()
        .forEach(caution -> cautions.add("in " + table.file().getFileName() + ", " + caution));
    return String.format(
        "%s; %s there, with %s and %s",
        table.file().getFileName(),
        Digits.count(rows.size(), "row"),
        table.nameOf(name),
        Units.nameWithUnit(table.nameOf(column), power + ownPower));
  }

  /** The first of the columns that have the most names of the map. */
  private static int namesIn(Table table, Set<String> onMap) {
    long[] matches = new long[table.width()];
    for (Row row : table.rows()) {
      for (int column = 0; column < matches.length; column++) {
        matches[column] += onMap.contains(Names.plain(row.cellOrBlank(column))) ? 1 : 0;
      }
    }
    return ArrayUtils.indexOf(matches, Arrays.stream(matches).max().orElseThrow());
  }

  private static int populationsIn(Table table, int names) {
    int named = table.pick("column", "population", "total population", "pop", "persons", "total");
    if (named >= 0 || table.width() == 2) {
      return named >= 0 ? named : 1 - names;
    }
    return Indices.only(table.width(), column -> isPopulationWithUnit(table.nameOf(column)))
        .orElseThrow(() -> table.refuseWithout("column", "the populations"));
  }

  private void checkMatched(Table table, List<String> onlyOnMap, List<String> onlyInTable) {
    if (!onlyOnMap.isEmpty() || !onlyInTable.isEmpty()) {
      throw table.refuse(
          "some names do not match those of "
              + file
              + ":"
              + unmatched("on the map", onlyOnMap, onlyInTable)
              + unmatched("in the table", onlyInTable, onlyOnMap)
              + "\n"
              + "In population.regions, join them with \"rename\": {\"one name\": \"the other\"},"
              + " or leave them out with \"skip\": [\"a name\"]");
    }
  }

  private static String unmatched(String where, List<String> names, List<String> candidates) {
    StringBuilder text = new StringBuilder();
    for (String name : names.subList(0, Math.min(names.size(), MOST_LISTED))) {
      String nearest = String.join("; ", Suggestion.nearest(name, candidates));
      text.append("\n  only " + where + ": " + name);
      text.append(candidates.isEmpty() ? "" : " (nearest: " + nearest + ")");
    }
    int more = names.size() - MOST_LISTED;
    return text + (more > 0 ? "\n  and " + more + " more " + where : "");
  }

  private void add(String name, double population, List<Feature> shapes) {
    Geometry[] parts = shapes.stream().map(Feature::shape).toArray(Geometry[]::new);
    regions.add(
        new Region(name, population, new GeometryFactory().createGeometryCollection(parts)));
  }

  List<Region> regions() {
    return regions;
  }

  String note() {
    return note;
  }

  List<String> cautions() {
    return cautions;
  }
}
