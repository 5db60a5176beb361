package org.aliquot.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.aliquot.input.DataFile;
import org.aliquot.input.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The {@code regions} block: a map, and where its names and populations come from.
 *
 * @param name the attribute with the names; null to look for it
 * @param attribute with the populations; null to look for it, or if there is a {@code table}
 * @param where only shapes with these values of these attributes count
 */
public record RegionSource(
    InputFile file,
    @Nullable String name,
    @Nullable String attribute,
    @Nullable DataFile table,
    Map<String, String> rename,
    List<String> skip,
    Map<String, String> where)
    implements Serializable {
  static RegionSource read(Field field) {
    Section section = field.section(Keys.REGIONS);
    Optional<Field> people = section.find("population");
    return new RegionSource(
        section.get("file").file(),
        section.find("name").map(Field::name).orElse(null),
        people.filter(f -> !(f.node() instanceof Node.Mapping)).map(Field::name).orElse(null),
        people
            .filter(f -> f.node() instanceof Node.Mapping)
            .map(f -> FileKeys.read(f, FileKeys.REGION_PEOPLE))
            .orElse(null),
        pairs(section, "rename", Field::name),
        section.find("skip").stream().flatMap(f -> f.list().stream()).map(Field::name).toList(),
        pairs(section, "where", Field::text));
  }

  /** Without those that a study sets to null, to undo what it extends. */
  private static Map<String, String> pairs(
      Section section, String key, Function<Field, String> text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    section
        .find(key)
        .map(Field::named)
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              if (!value.node().isNull()) {
                pairs.put(name, text.apply(value));
              }
            });
    return pairs;
  }
}
