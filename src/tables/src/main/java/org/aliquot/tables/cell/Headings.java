package org.aliquot.tables.cell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.apache.commons.lang3.StringUtils;

/** The ages, the year or the date that a column's heading may hold among its words. */
public final class Headings {
  private static final int LONGEST = 120;
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:(?:19|20)\\d\\d|2100)(?!\\d)");
  private static final Pattern DATE =
      Pattern.compile("(?<!\\d)\\d{1,4}([-/._])\\d{1,2}\\1\\d{1,4}(?!\\d)|(?<!\\d)20\\d{6}(?!\\d)");
  private static final String N = "(?<!\\d)(\\d{1,3})(?!\\d)";
  private static final String GAP = "[ _.]*";
  private static final String YEARS = "(?:" + GAP + "(?:years?|yrs?|ans|anos|y)(?![a-z]))?";

  /** Each way of writing ages within a name, and the same as {@link AgeLabels} reads it. */
  private static final List<Spelling> AGES =
      List.of(
          new Spelling("[\\[(]" + N + " ?, ?(?:\\d{1,3}|inf)[\\])]", "$0"),
          new Spelling(N + YEARS + "(?:" + GAP + "(?:-|to|a)" + GAP + "|[ _.]+)" + N, "$1-$2"),
          new Spelling(
              String.format(
                  "%s%s%s(?:\\+|(?:and|or|&|y|et|e)?%s(?:plus|pl|p|over|above|older|more|up|mas|mais|inf)(?![a-z])|[_.]$)",
                  N, YEARS, GAP, GAP),
              "$1+"),
          new Spelling("(?:>=?|≥|(?<![a-z])(?:over|above|ge))" + GAP + N, "$1+"),
          new Spelling("(?:<|(?<![a-z])(?:under|below|less.than|lt|u))" + GAP + N, "<$1"),
          // The World Bank's SP.POP.0004.FE.
          new Spelling("(?<!\\d)(\\d[05])(\\d[49])(?!\\d)(?<!20[0-9][49])", "$1-$2"),
          new Spelling(N, "$1"));

  private record Spelling(Pattern pattern, String plainly) {
    Spelling(String pattern, String plainly) {
      this(Pattern.compile(pattern + YEARS), plainly);
    }
  }

  /** What a heading holds, and the rest of its words. */
  public record Split(String label, String rest) {}

  private Headings() {}

  /** In lower case and without accents; popMale2020 has three. */
  public static List<String> words(String text) {
    return Stream.of(
            StringUtils.stripAccents(text)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", " ")
                .toLowerCase(Locale.ROOT)
                .split("[^\\p{L}\\p{M}\\p{N}]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The middle one, of a period such as 2015-2020. */
  public static OptionalInt year(String heading) {
    int[] years =
        YEAR.matcher(heading)
            .results()
            .map(MatchResult::group)
            .mapToInt(Integer::parseInt)
            .toArray();
    return years.length == 0
        ? OptionalInt.empty()
        : OptionalInt.of((years[0] + years[years.length - 1]) / 2);
  }

  /** Without its years, and the day and month of a date. */
  public static String withoutYears(String heading) {
    return Dates.isDate(heading)
        ? ""
        : YEAR.matcher(DATE.matcher(heading).replaceAll(" ")).replaceAll(" ");
  }

  /** Without what is in brackets, or a sign for per cent. */
  public static String withoutUnit(String heading) {
    return heading.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]|[%‰]", " ").strip();
  }

  /** The ages in a heading such as pop_0_4, F_80plus or "Men 5-9 (%)". */
  public static Optional<AgeRange> ages(String heading) {
    return splitAges(heading).flatMap(split -> AgeLabels.parse(split.label()));
  }

  public static Optional<Split> splitAges(String heading) {
    if (AgeLabels.parse(heading).isPresent()) {
      return Optional.of(new Split(heading, ""));
    }
    if (heading.length() > LONGEST || Dates.isDate(heading)) {
      return Optional.empty();
    }
    String text = StringUtils.stripAccents(heading).replaceAll("[\\p{Pd}\\u2212]", "-");
    // The 1,000 of a unit is no age.
    String searched =
        Pattern.compile("per[ _]?\\d[\\d ,.]*|'?000s?(?=\\))|\\d+ ?%")
            .matcher(text.toLowerCase(Locale.ROOT))
            .replaceAll(unit -> "#".repeat(unit.group().length()));
    for (Spelling spelling : AGES) {
      Matcher found = spelling.pattern().matcher(searched);
      // From the end, since a name such as covid19_0_4 may have a number of its own.
      for (int from = searched.length() - 1; from >= 0; from--) {
        if (found.region(from, searched.length()).useTransparentBounds(true).lookingAt()) {
          String label = spelling.pattern().matcher(found.group()).replaceFirst(spelling.plainly());
          if (AgeLabels.parse(label).isPresent() && searched.length() == text.length()) {
            return Optional.of(
                new Split(label, rest(text.substring(0, from), text.substring(found.end()))));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The date in a heading such as 1/22/20, R's X1.22.20 or cases_2020_01_22. */
  public static Optional<Split> splitDate(String heading) {
    if (Dates.isDate(heading)) {
      return Optional.of(new Split(heading, ""));
    }
    Matcher found = DATE.matcher(heading);
    if (!found.find()) {
      return Optional.empty();
    }
    String date = found.group().replaceAll("[._]", "/");
    String before = heading.substring(0, found.start());
    String rest = rest(before.equals("X") ? "" : before, heading.substring(found.end()));
    return Dates.isDate(date) ? Optional.of(new Split(date, rest)) : Optional.empty();
  }

  private static String rest(String before, String after) {
    return (before + " " + after)
        .replaceAll("(?i)(?<![a-z])(aged?s?|years?|old|y)(?![a-z])|\\(\\s*\\)", " ")
        .replaceAll("[\\s_]+", " ")
        .replaceAll("^[ .,:;-]+|[ .,:;-]+$", "");
  }
}
