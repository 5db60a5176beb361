package org.aliquot.study;

import java.util.List;
import java.util.Optional;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Suggestion;

/** An object of a study with a fixed set of keys. Any other key is refused. */
final class Section {
  private final String path;
  private final Node.Mapping mapping;

  Section(String path, Node.Mapping mapping, List<String> keys) {
    this.path = path;
    this.mapping = mapping;
    mapping
        .entries()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                throw new BadInputException(
                    value.origin().place()
                        + ": unknown key "
                        + Overlay.join(path, key)
                        + "; "
                        + Suggestion.among(key, keys));
              }
            });
  }

  Field get(String key) {
    return find(key).orElseThrow(() -> missing(key));
  }

  Optional<Field> find(String key) {
    return Optional.ofNullable(mapping.get(key)).map(v -> new Field(Overlay.join(path, key), v));
  }

  boolean has(String key) {
    return mapping.get(key) != null;
  }

  /** Refuses {@code key} when its alternative is there too. */
  void refuseBoth(String key, String alternative) {
    if (has(key) && has(alternative)) {
      throw get(key).refuse("give either " + key + " or " + alternative + ", not both");
    }
  }

  private BadInputException missing(String key) {
    // A key that was removed with null is best mended where it was removed.
    Origin origin = mapping.entries().getOrDefault(key, mapping).origin();
    List<String> alternatives =
        key.equals("points") ? List.of("file") : Overlay.alternatives(Overlay.join(path, key));
    return new BadInputException(
        origin.place()
            + ": "
            + Overlay.join(path, key)
            + " is missing"
            + (alternatives.isEmpty() ? "" : "; give it or " + String.join(", ", alternatives)));
  }
}
