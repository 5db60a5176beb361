package org.aliquot.study;

import static org.aliquot.study.Shape.AMOUNT;
import static org.aliquot.study.Shape.FLAG;
import static org.aliquot.study.Shape.NAME;
import static org.aliquot.study.Shape.OBJECT;
import static org.aliquot.study.Shape.TEXT;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aliquot.input.DataFile;
import org.aliquot.input.Digits;

/** The keys of {@code {"file": ...}}, by what the file is for. */
final class FileKeys {
  static final Shape TABLE =
      OBJECT
          .key(
              "file",
              TEXT,
              "A table, as text or xlsx, gzipped or not; relative to this study file.")
          .key("sheet", NAME, "The sheet of a workbook, by name or from 1.")
          .key(
              "where",
              NAME.named(),
              "Only rows with these values in these columns, such as {\"location\": \"India\"}.")
          .key(
              "block",
              NAME,
              "One of several tables on a sheet, side by side or one under another, by its title or"
                  + " from 1.")
          .key("header", FLAG, "Whether the first row names the columns.")
          .key("decimal", Shape.oneOf(".", ","), "The mark for decimals, for a cell such as 1,234.")
          .key(
              "dates",
              Shape.oneOf("dmy", "mdy"),
              "Whether the day or the month comes first, for a cell such as 03/04/2021.")
          .key("encoding", TEXT, "Such as windows-1250.");
  private static final Shape COLUMN =
      TABLE.key("column", NAME, "The column of values, by name or from 1.");
  static final Shape LIST = COLUMN.key("ages", NAME, "The column of ages or household sizes.");
  static final Shape LIFE =
      LIST.key(
          "holds",
          Shape.oneOf("years", "rates", "probabilities"),
          "Life expectancy, deaths per person-year, or the chance of dying in each band.");
  static final Shape SERIES =
      COLUMN
          .key("date", NAME, "The column of dates or day numbers.")
          .key("cumulative", FLAG, "Whether each count includes those before it.")
          .key(
              "since",
              Shape.DAY,
              "The date or day from which the first row's count was gathered. Default: that row's"
                  + " own.")
          .key(
              "lag",
              Shape.WHOLE,
              "For case counts: the days from a case's report to recovery. Default: 0.")
          .key(
              "population",
              AMOUNT,
              "The people that doses were counted among. Default: population.represents.")
          .key(
              "between",
              Shape.oneOf("step", "linear"),
              "What values do between their days; not for counts.");
  static final Shape SETTING =
      COLUMN
          .key(
              "weight",
              AMOUNT,
              "A factor on the matrix. Default: Mistry et al.'s for their files by setting, else"
                  + " 1.")
          .key("transpose", FLAG, "True if the participants are the columns, and not the rows.");
  static final Shape MATRIX =
      SETTING.key("includesHouseholds", FLAG, "Whether the matrix counts contacts at home too.");
  static final Shape MATRIX_SUM =
      OBJECT
          .key(
              "sum",
              SETTING.list(),
              "Matrices to add up, such as those of school, work and community.")
          .key("includesHouseholds", FLAG, "Whether the sum counts contacts at home too.");
  static final Shape PEOPLE =
      TABLE
          .key("id", NAME, "The column of ids.")
          .key("ages", NAME, "The column of ages, in years or as groups.")
          .key("household", NAME, "The column of households.");
  static final Shape CONTACTS =
      TABLE
          .key("source", NAME, "The column with one end of each link.")
          .key("target", NAME, "The column with the other end.")
          .key("layer", NAME, "The column that says household or community.");
  static final Shape REGION_PEOPLE = COLUMN.key("name", NAME, "The column of regions' names.");
  static final Shape SAMPLES =
      COLUMN
          .key("multiply", FLAG, "Whether the samples are factors on the study's value.")
          .key("source", TEXT, "Where they come from, for the report.");

  private FileKeys() {}

  /** A file's name alone, or an object with the keys of {@code shape}. */
  static DataFile read(Field field, Shape shape) {
    if (!(field.node() instanceof Node.Mapping)) {
      return DataFile.plain(field.file());
    }
    Section section = field.section(shape);
    Map<String, String> keys = new TreeMap<>();
    for (String key : shape.keys().keySet()) {
      section
          .find(key)
          .filter(value -> !key.equals("file") && !key.equals("where"))
          .ifPresent(value -> keys.put(key, text(key, value)));
    }
    Map<String, String> where = new TreeMap<>();
    section
        .find("where")
        .ifPresent(
            rows ->
                rows.named()
                    .forEach(
                        (column, value) -> {
                          if (!value.node().isNull()) {
                            where.put(column, value.text());
                          }
                        }));
    return new DataFile(section.get("file").file(), keys, where);
  }

  private static String text(String key, Field value) {
    return switch (key) {
      case "header", "cumulative", "transpose", "includesHouseholds", "multiply" ->
          Boolean.toString(value.bool());
      case "decimal" -> value.oneOf(List.of(".", ","));
      case "dates" -> value.oneOf(List.of("dmy", "mdy"));
      case "holds" -> value.oneOf(List.of("years", "rates", "probabilities"));
      case "between" -> value.oneOf(List.of("step", "linear"));
      case "weight" -> Digits.all(value.number(Range.from(0, 1000)));
      case "population" -> Digits.all(value.number(Range.from(1, 1e12)));
      case "encoding" -> {
        if (!value.text().matches("\\p{Alnum}[-\\w]*") || !Charset.isSupported(value.text())) {
          throw value.refuse("allowed: the name of an encoding, such as windows-1250");
        }
        yield value.text();
      }
      default -> value.text();
    };
  }
}
