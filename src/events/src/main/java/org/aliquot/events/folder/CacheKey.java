package org.aliquot.events.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.aliquot.events.Product;
import org.aliquot.input.Digits;
import org.aliquot.input.InputFile;
import org.aliquot.study.disease.Stay;
import org.jspecify.annotations.Nullable;

/**
 * The one test of whether stored work is of the same study. Logs, calibrations, fitted draws,
 * search journals and analyses are each kept under a key of the resolved values that they depend
 * on.
 */
public final class CacheKey {
  private CacheKey() {}

  /**
   * A short name that changes with any value, any file or extension, and any correction.
   *
   * @param results the {@link Product#RESULTS} of the release that did the work
   * @param digests of the data files and the extensions' code behind the values
   * @param values records, lists, maps, JSON and plain values
   */
  public static String of(int results, List<String> digests, Object... values) {
    String whole = canonical(List.of(results, digests, List.of(values)));
    return UUID.nameUUIDFromBytes(whole.getBytes(UTF_8)).toString().replace("-", "");
  }

  /** The same on any JDK, and whatever the order of a map or the spelling of a number. */
  private static String canonical(@Nullable Object value) {
    if (value instanceof JsonNode json) {
      return canonical(plain(json));
    }
    if (value instanceof Optional<?> maybe) {
      return canonical(maybe.orElse(null));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(CacheKey::canonical).collect(joining(",", "[", "]"));
    }
    if (value instanceof Map<?, ?> entries) {
      return object(entries.entrySet().stream().map(one -> entry(one.getKey(), one.getValue())));
    }
    if (value instanceof Record parts) {
      return parts.getClass().getSimpleName()
          + object(
              Stream.of(parts.getClass().getRecordComponents()).map(part -> entry(parts, part)));
    }
    if (value instanceof Stay stay) {
      return canonical(Arrays.asList(stay.mean(), stay.sd()));
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return Digits.all(number);
    }
    if (value instanceof String text) {
      return text.length() + "'" + text;
    }
    // A file counts by its digest, so a study may move.
    if (value instanceof InputFile) {
      return "file";
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof LocalDate) {
      return String.valueOf(value);
    }
    throw new IllegalArgumentException(value.getClass() + " has no canonical form");
  }

  private static @Nullable Object plain(JsonNode json) {
    if (json.isObject()) {
      return json.propertyStream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
    if (json.isArray()) {
      return json.valueStream().toList();
    }
    return json.isNumber() ? (Object) json.asDouble() : json.isNull() ? null : json.toString();
  }

  private static String object(Stream<String> entries) {
    return entries.sorted().collect(joining(",", "{", "}"));
  }

  private static String entry(Object name, @Nullable Object value) {
    return canonical(name) + ":" + canonical(value);
  }

  private static String entry(Record parts, RecordComponent part) {
    try {
      return entry(part.getName(), part.getAccessor().invoke(parts));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(parts.getClass() + " is not a public record", e);
    }
  }
}
