package org.aliquot.geo.coordinates;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A part of a coordinate system in well-known text, such as {@code UNIT["Meter",1.0]}. */
record Wkt(String keyword, List<String> values, List<Wkt> parts) {
  private static final Pattern TOKEN =
      Pattern.compile("(?<opens>\\w++)\\s*+[\\[(]|\"(?<text>[^\"]*)\"|(?<bare>[-+.\\w]++)|[\\])]");

  /** Empty for any other text. */
  static Optional<Wkt> parse(String text) {
    Deque<Wkt> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String value = token.group(token.group("text") == null ? "bare" : "text");
      if (token.group("opens") != null) {
        open.push(new Wkt(token.group("opens"), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (value != null) {
        open.element().values.add(value);
      } else {
        Wkt closed = open.pop();
        if (open.isEmpty()) {
          return Optional.of(closed);
        }
        open.element().parts.add(closed);
      }
    }
    return Optional.empty();
  }

  boolean is(String wanted) {
    return keyword.equalsIgnoreCase(wanted);
  }

  Stream<Wkt> all(String wanted) {
    return parts.stream().filter(part -> part.is(wanted));
  }

  Optional<Wkt> find(String wanted) {
    return all(wanted).findFirst();
  }

  /** Throws an {@link IllegalArgumentException} if there is none. */
  Wkt get(String wanted) {
    return find(wanted).orElseThrow(() -> new IllegalArgumentException("no " + wanted));
  }

  String name() {
    return value(0);
  }

  String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  /** Throws an {@link IllegalArgumentException} if it is no number. */
  double number(int index) {
    return Double.parseDouble(value(index));
  }
}
