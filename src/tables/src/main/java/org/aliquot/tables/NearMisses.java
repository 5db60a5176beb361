package org.aliquot.tables;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.layout.CellKind;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Lines;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Points out rows that {@code where} leaves out for what looks like a slip in one column. */
record NearMisses(Table table, Lines lines, Where where, int column) {
  /** Iran is no slip for Iraq. */
  private static final Set<String> COUNTRIES =
      Stream.of(Locale.getISOCountries())
          .map(code -> Names.plain(new Locale("", code).getDisplayCountry(Locale.ENGLISH)))
          .collect(toSet());

  private static final Pattern MARKUP =
      Pattern.compile("<[^<>]*>|&\\w+;|\\[\\w{1,2}]|\\(\\w{1,2}\\)");

  /** {@code others} has the number of rows with each other value. */
  void check(String wanted, int chosen, Map<String, Integer> others) {
    Map<String, List<Line>> suspects = new LinkedHashMap<>();
    others.forEach(
        (value, rows) -> {
          // Two names that are both common are two places.
          boolean oneIsRare = 2 * Math.min(rows, chosen) <= Math.max(rows, chosen);
          if (value.isEmpty()
              || hasSameLetters(value, wanted)
              || (oneIsRare && (isSlip(value, wanted) || isMarkedUp(value, wanted)))) {
            suspects.put(value, new ArrayList<>());
          }
        });
    if (suspects.isEmpty()) {
      return;
    }
    Set<String> labels = new HashSet<>();
    Line[] before = new Line[1];
    lines.forEach(
        line -> {
          String value = line.cell(column);
          List<Line> found = suspects.get(value);
          if (where.chooses(line)) {
            labels.add(labelOf(line));
          } else if (found != null
              && where.choosesApartFrom(line, column)
              && (!value.isEmpty() || (before[0] != null && continues(line, before[0])))) {
            found.add(line);
          }
          before[0] = line;
        });
    labels.remove("");
    suspects.forEach(
        (value, found) -> {
          // A row for an age or a date that the chosen rows have too is some other place's.
          if (!found.isEmpty()
              && (hasSameLetters(value, wanted)
                  || found.stream().map(this::labelOf).noneMatch(labels::contains))) {
            caution(value, wanted, found);
          }
        });
  }

  private void caution(String value, String wanted, List<Line> found) {
    String rows = found.size() > 1 ? "and " + (found.size() - 1) + " more are" : "is";
    String shown = value.isEmpty() ? "blank" : "\"" + value.replaceAll("\\p{Cntrl}", " ") + "\"";
    table.caution(
        String.format(
            "line %s %s left out, as %s is %s and not \"%s\"; if that is a slip, correct the file",
            found.get(0).number(), rows, table.nameOf(column), shown, wanted));
  }

  /** Whether it follows a chosen line, and differs from that only in its label and figures. */
  private boolean continues(Line line, Line before) {
    return where.chooses(before)
        && !labelOf(line).isEmpty()
        && IntStream.range(0, line.cells().size())
            .allMatch(
                other ->
                    CellKind.of(line.cell(other)) != CellKind.TEXT
                        || line.cell(other).equals(before.cell(other))
                        || line.cell(other).startsWith("http"));
  }

  /** Its ages or dates. */
  private String labelOf(Line line) {
    return IntStream.range(0, line.cells().size())
        .filter(
            other ->
                !where.tests(other)
                    && (CellKind.headsLabels(table.nameOf(other))
                        || CellKind.of(line.cell(other)).isLabel()))
        .mapToObj(line::cell)
        .collect(joining(" "));
  }

  /** Marks beside digits have a meaning, as in 1-4 and 14. */
  private static boolean hasSameLetters(String one, String other) {
    return !Names.plain(one).isEmpty()
        && Names.plain(one).equals(Names.plain(other))
        && signs(one).equals(signs(other));
  }

  private static String signs(String text) {
    return text.replaceAll("\\p{Pd}", "-")
        .replaceAll("(?<=\\d)[-.,](?=\\d)", "_")
        .replaceAll("[^\\d_+<>%]", "");
  }

  /** The same name with a footnote, with tags or control codes, or in full-width letters. */
  private static boolean isMarkedUp(String value, String wanted) {
    if (value.chars().anyMatch(Character::isISOControl)) {
      return Names.plain(value).contains(Names.plain(wanted));
    }
    return hasSameLetters(
        MARKUP.matcher(Normalizer.normalize(value, Normalizer.Form.NFKC)).replaceAll(""), wanted);
  }

  /** A letter or two wrong, in a word that is long enough to be no code. */
  private static boolean isSlip(String value, String wanted) {
    String one = Names.plain(value);
    String other = Names.plain(wanted);
    int shorter = Math.min(one.length(), other.length());
    int edits = new LevenshteinDistance(2).apply(one, other);
    boolean swapped =
        Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
    return Math.max(one.length(), other.length()) >= 4
        && (edits == 1 || (edits == 2 && (shorter >= 9 || swapped)))
        && !(edits == 2 && (one.endsWith(other) || other.endsWith(one)))
        && signs(value).equals(signs(wanted))
        && !(COUNTRIES.contains(one) && COUNTRIES.contains(other))
        && !differOnPurpose(Headings.words(value), Headings.words(wanted));
  }

  /** As do "Region A" and "Region B", or "North East" and "North West". */
  private static boolean differOnPurpose(List<String> one, List<String> other) {
    return Stream.concat(one.stream(), other.stream())
        .filter(word -> !one.contains(word) || !other.contains(word))
        .allMatch(
            word ->
                (word.length() < 4 && Math.max(one.size(), other.size()) > 1)
                    || word.matches("(north|south|east|west)+(ern)?|(fe)?males?"));
  }
}
