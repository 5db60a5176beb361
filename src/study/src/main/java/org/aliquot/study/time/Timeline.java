package org.aliquot.study.time;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A value that changes on some days. The first holds from any day before, and the last for ever.
 */
public record Timeline<T>(List<Span<T>> spans) implements Serializable {
  public record Span<T>(int from, T value) implements Serializable {}

  /** A value with the first and the last of its days. */
  public record Period<T>(int first, int last, T value) {}

  public static <T> Timeline<T> of(T value) {
    return new Timeline<>(List.of(new Span<>(Integer.MIN_VALUE, value)));
  }

  public T on(int day) {
    int place = spans.size() - 1;
    while (spans.get(place).from() > day) {
      place--;
    }
    return spans.get(place).value();
  }

  public T first() {
    return spans.get(0).value();
  }

  public T last() {
    return spans.get(spans.size() - 1).value();
  }

  public List<T> values() {
    return spans.stream().map(Span::value).toList();
  }

  public boolean isConstant() {
    return spans.size() == 1;
  }

  public IntStream changeDays() {
    return spans.stream().skip(1).mapToInt(Span::from);
  }

  /** With this value from a day on, whatever was to come. */
  public Timeline<T> then(int day, T value) {
    List<Span<T>> all = new ArrayList<>(spans.stream().filter(one -> one.from() < day).toList());
    all.add(new Span<>(day, value));
    return new Timeline<>(List.copyOf(all));
  }

  /** Without the values that were over before this day. */
  public Timeline<T> since(int day) {
    Timeline<T> later = of(on(day));
    for (Span<T> span : spans) {
      later = span.from() > day ? later.then(span.from(), span.value()) : later;
    }
    return later;
  }

  /** With the same days, even where neighbours come to the same. */
  public <R> Timeline<R> each(Function<T, R> part) {
    return new Timeline<>(
        spans.stream().map(span -> new Span<>(span.from(), part.apply(span.value()))).toList());
  }

  /** Neighbours that come to the same are joined. */
  public <R> Timeline<R> map(Function<T, R> part) {
    Timeline<R> mapped = of(part.apply(first()));
    for (Span<T> span : spans.subList(1, spans.size())) {
      R value = part.apply(span.value());
      mapped = value.equals(mapped.last()) ? mapped : mapped.then(span.from(), value);
    }
    return mapped;
  }

  /** Those that have any of these days, cut to them. */
  public List<Period<T>> periods(int first, int last) {
    List<Period<T>> periods = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      int from = Math.max(first, spans.get(i).from());
      int to = i + 1 < spans.size() ? Math.min(last, spans.get(i + 1).from() - 1) : last;
      if (from <= to) {
        periods.add(new Period<>(from, to, spans.get(i).value()));
      }
    }
    return periods;
  }
}
