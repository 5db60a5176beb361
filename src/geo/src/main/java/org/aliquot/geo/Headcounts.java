package org.aliquot.geo;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.cell.Units;

/** Reads numbers of people from one attribute of a map, in the unit that its name states. */
final class Headcounts {
  /** With the short forms that a shapefile's limit of ten letters forces. */
  private static final Map<Integer, Pattern> UNITS =
      Map.of(
          3, unit("thou(s(a(n(ds?)?)?)?)?|ths|k|x? ?(1 ?)?000s?"),
          5, unit("lakhs?"),
          6, unit("mill?(i(o(ns?)?)?)?|mln|mio|mn"),
          7, unit("crores?"));

  private static final Pattern UNKNOWN = Pattern.compile("(?i)|na|n/a|null|-");

  private final Path file;
  private final String attribute;
  private final int power;

  /** The mark for decimals in texts; empty if every mark is for thousands. */
  private final String decimal;

  private final boolean decimalIsGuessed;

  Headcounts(Path file, String attribute, List<Feature> shapes) {
    this.file = file;
    this.attribute = attribute;
    power = powerOf(attribute);
    List<String> texts =
        shapes.stream()
            .filter(shape -> shape.attributes().get(attribute) instanceof String)
            .map(shape -> shape.text(attribute))
            .toList();
    String shown =
        texts.stream()
            .filter(text -> text.matches("0[.,]\\d+|[\\d., ]+[.,](\\d\\d?|\\d{4,})"))
            .map(text -> text.replaceFirst(".*([.,])\\d+", "$1"))
            .findFirst()
            .orElse("");
    // People come whole, but thousands of them need not.
    decimalIsGuessed =
        shown.isEmpty()
            && power > 0
            && texts.stream().anyMatch(text -> text.matches("\\d{1,3}\\.\\d{3}"))
            && texts.stream().noneMatch(text -> text.matches(".*\\..*\\..*"));
    decimal = decimalIsGuessed ? "." : shown;
  }

  private static Pattern unit(String words) {
    return Pattern.compile("(?<![a-z0-9])(in )?(" + words + ")(?![a-z0-9])");
  }

  private static String words(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[_.,]", " ");
  }

  /** The power of ten of a name's unit: 3 for "pop_thous", and 0 for "per 1000". */
  static int powerOf(String name) {
    String words = words(name);
    return words.matches("(?s)(.*\\W)?per\\W.*")
        ? 0
        : UNITS.entrySet().stream()
            .filter(unit -> unit.getValue().matcher(words).find())
            .mapToInt(Map.Entry::getKey)
            .max()
            .orElse(0);
  }

  static String withoutUnit(String name) {
    Pattern unit = UNITS.get(powerOf(name));
    return unit == null ? name : unit.matcher(words(name)).replaceAll("");
  }

  /** In decimal, so that 1.1 thousand is exactly 1,100. */
  static double scaled(double number, int power) {
    return BigDecimal.valueOf(number).scaleByPowerOfTen(power).doubleValue();
  }

  /** Empty if the shape's is not given. */
  OptionalDouble of(Feature shape, String region) {
    String text = shape.text(attribute);
    if (UNKNOWN.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    String digits = shape.attributes().get(attribute) instanceof String ? withoutMarks(text) : text;
    if (!digits.matches("\\d{1,12}(\\.\\d+)?")) {
      throw new BadInputException(
          String.format(
              "%s: %s of %s is \"%s\"; allowed: a number of people",
              file, attribute, region, text));
    }
    return OptionalDouble.of(scaled(Double.parseDouble(digits), power));
  }

  private String withoutMarks(String text) {
    int mark = decimal.isEmpty() ? -1 : text.indexOf(decimal);
    boolean hasPart = mark >= 0 && mark == text.lastIndexOf(decimal);
    String whole = hasPart ? text.substring(0, mark) : text;
    return (whole.matches("\\d{1,3}([.,\\h]\\d{2,3})*[.,\\h]\\d{3}")
            ? whole.replaceAll("\\D", "")
            : whole)
        + (hasPart ? "." + text.substring(mark + 1) : "");
  }

  String note() {
    return Units.nameWithUnit(attribute, power);
  }

  List<String> cautions() {
    String doubt = "the point of a text such as 1.234 was taken to mark decimals";
    return decimalIsGuessed
        ? List.of("in " + attribute + ", " + doubt + "; store the populations as numbers")
        : List.of();
  }
}
