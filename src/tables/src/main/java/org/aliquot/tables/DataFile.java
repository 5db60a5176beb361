package org.aliquot.tables;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aliquot.input.InputFile;

/**
 * A file, with the keys that say how to read it where it does not make that plain.
 *
 * @param keys such as {@code sheet} and {@code column}
 * @param where only rows with these values in these columns count
 */
public record DataFile(InputFile file, Map<String, String> keys, Map<String, String> where)
    implements Serializable {
  private static final List<String> COLUMN_KEYS =
      List.of("column", "ages", "date", "name", "id", "household", "source", "target", "layer");

  public static DataFile plain(InputFile file) {
    return new DataFile(file, Map.of(), Map.of());
  }

  public Optional<String> key(String name) {
    return Optional.ofNullable(keys.get(name));
  }

  /** The columns that its keys speak of, by name or number. */
  public List<String> columnsNamed() {
    Stream<String> named = COLUMN_KEYS.stream().flatMap(name -> key(name).stream());
    return Stream.concat(named, where.keySet().stream()).toList();
  }

  /** Of the columns that its keys give by number; 0 if there are none. */
  public int highestColumnNumber() {
    return columnsNamed().stream()
        .filter(name -> name.matches("\\d{1,3}"))
        .mapToInt(Integer::parseInt)
        .max()
        .orElse(0);
  }

  public DataFile without(String key) {
    Map<String, String> changed = new HashMap<>(keys);
    changed.remove(key);
    return new DataFile(file, changed, where);
  }

  public DataFile with(String key, String value) {
    Map<String, String> changed = new HashMap<>(keys);
    changed.put(key, value);
    return new DataFile(file, changed, where);
  }
}
