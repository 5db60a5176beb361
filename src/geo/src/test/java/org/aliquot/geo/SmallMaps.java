package org.aliquot.geo;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aliquot.input.InputFile;
import org.aliquot.study.people.RegionSource;
import org.aliquot.tables.DataFile;
import org.jspecify.annotations.Nullable;

/** Maps of squares, for tests. */
public final class SmallMaps {
  private SmallMaps() {}

  /** With single quotes for double ones. */
  public static String square(String properties, double x, double y, double side) {
    return "{'properties':{%s},'geometry':{'type':'Polygon','coordinates':[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s]]]}}"
        .formatted(properties, x, y, x + side, y + side);
  }

  public static Path geoJson(Path folder, String members, Stream<String> features)
      throws IOException {
    return Files.writeString(
        folder.resolve("map.json"),
        features.collect(joining(",", "{" + members + "'features':[", "]}")).replace('\'', '"'));
  }

  public static RegionMap read(Path file) {
    return read(file, null, Map.of());
  }

  static RegionMap read(Path file, @Nullable Path table, Map<String, String> where) {
    return RegionMap.read(
        new RegionSource(
            InputFile.of(file, "the map"),
            null,
            null,
            table == null ? null : DataFile.plain(InputFile.of(table, "the table")),
            Map.of(),
            List.of(),
            where));
  }

  public static List<String> people(RegionMap regionMap) {
    return regionMap.regions().stream()
        .map(one -> one.name() + " " + (long) one.population())
        .toList();
  }
}
