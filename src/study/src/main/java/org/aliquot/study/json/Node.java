package org.aliquot.study.json;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aliquot.input.Digits;
import org.jspecify.annotations.Nullable;

/** An immutable JSON value that remembers where it was written, through any number of merges. */
public sealed interface Node {
  Origin origin();

  /** The values directly inside this one. */
  Collection<Node> children();

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.kind() == Kind.NULL;
  }

  /** A copy in which each key of {@code changes}, at any depth, has become its value. */
  default Node replacing(IdentityHashMap<Node, Node> changes) {
    if (this instanceof Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
      entries.replaceAll((key, value) -> value.replacing(changes));
      return new Mapping(entries, origin());
    }
    return this instanceof Sequence list
        ? new Sequence(
            list.items().stream().map(item -> item.replacing(changes)).toList(), origin())
        : changes.getOrDefault(this, this);
  }

  enum Kind {
    TEXT,
    NUMBER,
    BOOLEAN,
    NULL
  }

  /** Numbers keep their spelling, so that a sweep's labels read as they were typed. */
  record Scalar(Kind kind, String text, Origin origin) implements Node {
    public static Scalar of(double number, Origin origin) {
      return new Scalar(Kind.NUMBER, Digits.all(number), origin);
    }

    @Override
    public Collection<Node> children() {
      return List.of();
    }
  }

  record Sequence(List<Node> items, Origin origin) implements Node {
    @Override
    public Collection<Node> children() {
      return items;
    }
  }

  /** A key set to null stays in {@code entries}, so that a typo in it is still noticed. */
  record Mapping(Map<String, Node> entries, Origin origin) implements Node {
    @Override
    public Collection<Node> children() {
      return entries.values();
    }

    /** The key's value, or null when it is left out or removed. */
    public @Nullable Node get(String key) {
      Node value = entries.get(key);
      return value == null || value.isNull() ? null : value;
    }

    public Mapping with(String key, Node value) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Mapping(changed, origin);
    }

    public Mapping without(Collection<String> keys) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.keySet().removeAll(keys);
      return new Mapping(changed, origin);
    }
  }
}
