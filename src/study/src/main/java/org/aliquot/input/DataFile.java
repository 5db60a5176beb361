package org.aliquot.input;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A file, with the keys that say how to read it where it does not make that plain.
 *
 * @param keys such as {@code sheet} and {@code column}
 * @param where only rows with these values in these columns count
 */
public record DataFile(InputFile file, Map<String, String> keys, Map<String, String> where)
    implements Serializable {
  public static DataFile plain(InputFile file) {
    return new DataFile(file, Map.of(), Map.of());
  }

  public Optional<String> key(String name) {
    return Optional.ofNullable(keys.get(name));
  }

  public DataFile with(String key, String value) {
    Map<String, String> changed = new HashMap<>(keys);
    changed.put(key, value);
    return new DataFile(file, changed, where);
  }
}
