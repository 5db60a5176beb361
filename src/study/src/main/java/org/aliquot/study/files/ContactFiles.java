package org.aliquot.study.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.data.ages.AgeProfile;
import org.aliquot.data.ages.Bands;
import org.aliquot.data.ages.MatrixTable;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Section;
import org.aliquot.study.keys.FileKeys;
import org.aliquot.tables.DataFile;

/** A contact matrix from one file or the sum of several, regrouped to the study's ages. */
final class ContactFiles {
  /** The contacts that Mistry et al. (2021) give a unit of each of their matrices by setting. */
  private static final Map<String, Double> SETTING_WEIGHTS =
      Map.of("household", 4.11, "school", 11.41, "work", 8.07, "community", 2.79);

  private static final Pattern MISTRY_SETTING =
      Pattern.compile("f_(household|school|work|community)_setting");
  private static final Pattern AT_HOME =
      Pattern.compile("(?<![a-z])(overall|all|home|household)(?![a-z])");
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?<![a-z])(school|work|community|others?)(?![a-z])");

  /**
   * Contacts a person a day. A per-capita matrix has fewer, for any place larger than a village.
   */
  private static final double FEWEST_CONTACTS = 0.05;

  private final List<AgeRange> groups;
  private final AgeProfile people;
  private final Optional<Boolean> includesHouseholds;
  private final List<Reading> readings = new ArrayList<>();
  private final double[][] contacts;

  ContactFiles(
      Field spec,
      Optional<Boolean> saidBeside,
      List<AgeRange> groups,
      AgeProfile people,
      Sources sources) {
    this.groups = groups;
    this.people = people;
    contacts = new double[groups.size()][groups.size()];
    boolean isSum = spec.mapping().get("sum") != null;
    Section section = (isSum ? FileKeys.MATRIX_SUM : FileKeys.MATRIX).read(spec);
    includesHouseholds = section.find("includesHouseholds").map(Field::bool).or(() -> saidBeside);
    if (saidBeside.isPresent() && !saidBeside.equals(includesHouseholds)) {
      throw section
          .get("includesHouseholds")
          .refuse("population.includesHouseholds says the opposite");
    }
    for (Field part : isSum ? section.get("sum").list(1, 20) : List.of(spec)) {
      DataFile file = FileKeys.read(part, isSum ? FileKeys.SETTING : FileKeys.MATRIX);
      add(part, file, sources.take("matrix", part, file, MatrixTable::read), isSum);
    }
  }

  private void add(Field part, DataFile file, Extract read, boolean isOneOfSeveral) {
    List<AgeRange> stated = MatrixTable.bandsOf(read, groups);
    if (stated.isEmpty()) {
      throw part.refuse(
          String.format(
              "its %s rows have no age labels, and are neither the study's %s groups nor the 16, 18"
                  + " or 85 bands of Prem's or Mistry's matrices",
              read.values().size(), groups.size()));
    }
    List<AgeRange> bands = ListFiles.covering(part, stated, groups);
    String name = String.valueOf(Path.of(file.file().toString()).getFileName());
    String sheetAndBlock = file.key("sheet").orElse("") + " " + file.key("block").orElse("");
    String clues =
        (name + " " + sheetAndBlock + " " + file.where().values()).toLowerCase(Locale.ROOT);
    boolean nameless =
        MatrixTable.hasPublishedSize(read) && !isOneOfSeveral && !ELSEWHERE.matcher(clues).find();
    boolean looksOverall =
        MatrixTable.hasPublishedSize(read)
            && (AT_HOME.matcher(clues).find() || (nameless && read.labels().isEmpty()));
    if (includesHouseholds.isEmpty() && looksOverall) {
      throw part.refuse(
          "it looks like a matrix of Mistry's or Prem's with contacts at home, which the model's"
              + " households would count twice; say whether it has them with"
              + " \"includesHouseholds\": true or false");
    }
    Matcher setting = MISTRY_SETTING.matcher(clues);
    double usual = setting.find() ? SETTING_WEIGHTS.getOrDefault(setting.group(1), 1.0) : 1.0;
    double weight = file.key("weight").map(Double::valueOf).orElse(usual);
    boolean transposed = file.key("transpose").map(Boolean::valueOf).orElse(false);
    List<List<Double>> matrix = transposed ? AgeProfile.transpose(read.values()) : read.values();
    List<List<Double>> regrouped = people.regroup(bands, matrix, groups);
    double total = 0;
    for (int i = 0; i < groups.size(); i++) {
      for (int j = 0; j < groups.size(); j++) {
        contacts[i][j] += weight * regrouped.get(i).get(j);
        total += regrouped.get(i).get(j) * people.weight(groups.get(i));
      }
    }
    double meanInFile = total / groups.stream().mapToDouble(people::weight).sum();
    double mean = weight * meanInFile;
    List<String> cautions = new ArrayList<>(read.cautions());
    double asRead = people.asymmetry(bands, matrix);
    if (asRead > 0.05 && people.asymmetry(bands, AgeProfile.transpose(matrix)) < 0.7 * asRead) {
      cautions.add(
          "the age structure suggests that its "
              + (transposed ? "rows" : "columns")
              + " are the participants; if so, give \"transpose\": "
              + !transposed);
    }
    if (includesHouseholds.isEmpty() && nameless) {
      cautions.add(
          "if it has contacts at home, they count twice; say whether it does with"
              + " \"includesHouseholds\"");
    }
    if (meanInFile > 0 && meanInFile < FEWEST_CONTACTS) {
      cautions.add(
          "it gives a person only "
              + Digits.few(meanInFile, 2)
              + " contacts a day; if it is per capita, as socialmixr's matrix.per.capita is, give"
              + " the matrix of mean contacts instead, or multiply each column by the people of its"
              + " age");
    } else if (file.key("weight").isEmpty() && weight == 1 && bands.size() > 16 && mean < 1.05) {
      cautions.add("it has few contacts; if it is one of Mistry's by setting, give its \"weight\"");
    }
    String note = read.note() + "; " + Bands.describe(bands);
    note += "; " + (transposed ? "columns" : "rows") + " are the participants";
    note += weight == 1 ? "" : "; times " + Digits.all(weight);
    note += String.format(Locale.ROOT, "; mean contacts %.2f, ", mean);
    note +=
        includesHouseholds()
            ? "from which those at home are taken out"
            : "taken to be outside the home";
    readings.add(new Reading(part.path(), name, note, cautions));
  }

  boolean includesHouseholds() {
    return includesHouseholds.orElse(false);
  }

  List<List<Double>> contacts() {
    return Stream.of(contacts).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }

  List<Reading> readings() {
    return readings;
  }
}
