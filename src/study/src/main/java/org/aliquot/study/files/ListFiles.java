package org.aliquot.study.files;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.data.ages.AgeProfile;
import org.aliquot.data.ages.Bands;
import org.aliquot.data.ages.LifeTable;
import org.aliquot.data.ages.ListTable;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Key;
import org.aliquot.study.format.Range;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.keys.CurveKeys;
import org.aliquot.study.keys.FileKeys;
import org.aliquot.study.keys.StudyKeys;
import org.aliquot.study.people.CensusBands;
import org.aliquot.study.vaccine.EfficacyIs;
import org.jspecify.annotations.Nullable;

/** Lists from files, regrouped to the study's ages. */
final class ListFiles {
  private final FileValues study;
  private @Nullable AgeProfile census;
  private CensusBands bands = CensusBands.NONE;

  ListFiles(FileValues study) {
    this.study = study;
  }

  Node ageGroups(Field spec) {
    NodeMaker nodes = NodeMaker.readFor(spec);
    return nodes.list(ranges(spec).labels(), nodes::text);
  }

  CensusBands census() {
    return bands;
  }

  /** From the census where there is one, which is finer than the study's groups. */
  AgeProfile people() {
    List<AgeRange> groups = study.groups();
    if (census != null) {
      return census;
    }
    List<Double> spans = groups.stream().map(group -> (double) group.span()).toList();
    Optional<Field> shares = study.population().find("ageShares");
    return new AgeProfile(groups, shares.map(field -> field.perAge(Range.AMOUNT)).orElse(spans));
  }

  private static String show(List<Double> values) {
    return values.stream().map(value -> Digits.few(value, 3)).collect(joining(" | "));
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(value -> value).sum();
  }

  /** A last band that is closed stands for everyone older too. */
  static List<AgeRange> covering(Field spec, List<AgeRange> bands, List<AgeRange> groups) {
    AgeRange first = bands.get(0);
    if (first.youngest() > groups.get(0).youngest()) {
      throw spec.refuse(
          "its ages begin at " + first.label() + ", and the study's at " + groups.get(0).label());
    }
    AgeRange last = bands.get(bands.size() - 1);
    AgeRange oldest = groups.get(groups.size() - 1);
    if (last.oldest() < oldest.youngest()) {
      throw spec.refuse(
          "its ages end at " + last.label() + ", and the study has the group " + oldest.label());
    }
    AgeRange top =
        last.oldest() >= oldest.oldest() ? last : AgeRange.of(last.youngest(), Limits.AGE);
    return Stream.concat(bands.stream().limit(bands.size() - 1L), Stream.of(top)).toList();
  }

  Node ageShares(Field spec) {
    int year = study.start().getYear();
    Extract read =
        study.take("census", spec, FileKeys.LIST, table -> ListTable.census(table, year));
    List<Double> counts = read.column();
    if (!read.labels().isEmpty()) {
      var unused = covering(spec, read.bands(), study.groups());
      bands = new CensusBands(read.bands(), counts);
      census = new AgeProfile(read.bands(), counts);
      counts = census.sums(read.bands(), counts, study.groups());
    }
    double total = sum(read.column());
    double outside = total - sum(counts);
    List<Double> percents =
        counts.stream().map(count -> 100 * count / Math.max(total, Double.MIN_NORMAL)).toList();
    String note = "; total " + Digits.few(total, 12) + "; % by age group: " + show(percents);
    if (outside > 1e-9 * total) {
      String leftOut = "% of its people are outside the study's age groups, and are left out";
      study.note(spec, read, note, Digits.few(100 * outside / total, 2) + leftOut);
    } else {
      study.note(spec, read, note);
    }
    return proportions(spec, counts, outside > 1e-9 * total);
  }

  /**
   * Counts that are not whole, such as thousands, become shares. Shares stay as they are, to be
   * checked.
   */
  private static Node proportions(Field spec, List<Double> values, boolean arePart) {
    double total = sum(values);
    boolean rescale =
        total > 0
            && (arePart || (total > 2 && Math.abs(total - 100) > 2))
            && values.stream().anyMatch(value -> value != Math.rint(value));
    return NodeMaker.readFor(spec)
        .numbers(rescale ? values.stream().map(value -> value / total).toList() : values);
  }

  Node householdSizes(Field spec) {
    int year = study.start().getYear();
    Extract read =
        study.take(
            "households", spec, FileKeys.LIST, table -> ListTable.householdSizes(table, year));
    List<Double> counts = read.column();
    double members =
        IntStream.range(0, counts.size()).mapToDouble(i -> (i + 1) * counts.get(i)).sum();
    String mean = String.format(Locale.ROOT, "; mean size %.2f", members / sum(counts));
    study.note(spec, read, "; total " + Digits.few(sum(counts), 12) + mean);
    return proportions(spec, counts, false);
  }

  Node perAge(Field spec) {
    int year = study.start().getYear();
    String key = spec.path().substring(spec.path().lastIndexOf('.') + 1);
    Extract read =
        study.take(key, spec, FileKeys.LIST, table -> ListTable.perAge(table, year, key));
    if (read.labels().isEmpty()) {
      return byGroup(spec, read, read.column());
    }
    List<AgeRange> groups = study.groups();
    List<Double> means =
        people().means(covering(spec, read.bands(), groups), read.column(), groups);
    if (!spec.path().startsWith("vaccination.")) {
      return byGroup(spec, read, means);
    }
    // A mean of equal values need not come to the same last digit, and 1 must stay a full dose.
    boolean whole = StudyKeys.takesWholeNumbers(spec.path());
    List<Double> tidy =
        means.stream().map(mean -> whole ? Math.rint(mean) : Digits.rounded(mean, 12)).toList();
    boolean isRule = whole || key.equals("fraction");
    return isRule
            && !read.column().stream()
                .map(value -> Digits.rounded(value, 12))
                .toList()
                .containsAll(tidy)
        ? byGroup(
            spec,
            read,
            tidy,
            "its value changes within one of the study's age groups, where everyone gets the mean;"
                + " divide population.ageGroups there")
        : byGroup(spec, read, tidy);
  }

  Node lifeExpectancy(Field spec) {
    int year = study.start().getYear();
    Extract read =
        study.take("life table", spec, FileKeys.LIFE, table -> LifeTable.read(table, year));
    boolean asItStands =
        read.labels().isEmpty()
            || Bands.starts(covering(spec, read.bands(), study.groups()))
                .equals(Bands.starts(study.groups()));
    return byGroup(
        spec, read, asItStands ? read.column() : LifeTable.byGroup(read, people(), study.groups()));
  }

  private Node byGroup(Field spec, Extract read, List<Double> values, String... cautions) {
    study.note(spec, read, "; by age group: " + show(values), cautions);
    return NodeMaker.readFor(spec).numbers(values);
  }

  private Extract ranges(Field spec) {
    LocalDate start = study.start();
    Extract read = study.take("ages", spec, FileKeys.LIST, table -> ListTable.ranges(table, start));
    study.note(spec, read, ": " + String.join(", ", read.labels()));
    return read;
  }

  Node priority(Field spec) {
    Extract tiers = ranges(spec);
    NodeMaker nodes = NodeMaker.readFor(spec);
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < tiers.labels().size(); i++) {
      Node.Mapping tier = nodes.object().with("ages", nodes.text(tiers.labels().get(i)));
      List<Double> from = tiers.values().get(i);
      items.add(from.isEmpty() ? tier : tier.with("from", nodes.number(from.get(0))));
    }
    return new Node.Sequence(items, nodes.origin());
  }

  Node curve(Field spec, EfficacyIs scale) {
    List<Key> keys = CurveKeys.step(scale).keys();
    Extract read =
        study.take(
            scale == EfficacyIs.OVERALL ? "overall curve" : "curve",
            spec,
            FileKeys.TABLE,
            table -> CurveTable.read(table, keys));
    study.note(spec, read, "");
    NodeMaker nodes = NodeMaker.readFor(spec);
    return nodes.list(
        read.values(),
        values -> {
          Node.Mapping step = nodes.object();
          for (int i = 0; i < values.size(); i++) {
            step = step.with(keys.get(i).name(), nodes.number(values.get(i)));
          }
          return step;
        });
  }
}
