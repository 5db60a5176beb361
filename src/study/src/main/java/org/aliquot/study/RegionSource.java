package org.aliquot.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aliquot.input.DataFile;
import org.aliquot.input.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The {@code regions} block: a map, and where its names and populations come from.
 *
 * @param name the attribute with the names; null to look for it
 * @param attribute with the populations; null to look for it, or if there is a {@code table}
 */
public record RegionSource(
    InputFile file,
    @Nullable String name,
    @Nullable String attribute,
    @Nullable DataFile table,
    Map<String, String> rename,
    List<String> skip)
    implements Serializable {
  static RegionSource read(Field field) {
    Section section = field.section(Keys.REGIONS);
    Optional<Field> people = section.find("population");
    Map<String, String> rename = new LinkedHashMap<>();
    section
        .find("rename")
        .ifPresent(
            names ->
                names
                    .named()
                    .forEach(
                        (name, as) -> {
                          if (!as.node().isNull()) {
                            rename.put(name, as.name());
                          }
                        }));
    return new RegionSource(
        section.get("file").file(),
        section.find("name").map(Field::name).orElse(null),
        people.filter(f -> !(f.node() instanceof Node.Mapping)).map(Field::name).orElse(null),
        people
            .filter(f -> f.node() instanceof Node.Mapping)
            .map(f -> FileKeys.read(f, FileKeys.REGION_PEOPLE))
            .orElse(null),
        rename,
        section.find("skip").stream().flatMap(f -> f.list().stream()).map(Field::name).toList());
  }
}
