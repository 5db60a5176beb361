package org.aliquot.study.data;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.study.CensusBands;
import org.aliquot.study.Limits;
import org.aliquot.study.data.ages.AgeProfile;
import org.aliquot.study.data.ages.LifeTable;
import org.aliquot.study.data.ages.ListTable;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Range;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.keys.DiseaseKeys;
import org.aliquot.study.keys.FileKeys;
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
    return census != null
        ? census
        : new AgeProfile(
            groups,
            study
                .population()
                .find("ageShares")
                .map(shares -> shares.perAge(Range.AMOUNT))
                .orElseGet(() -> groups.stream().map(group -> (double) group.span()).toList()));
  }

  private static String show(List<Double> values) {
    return values.stream().map(value -> Digits.few(value, 3)).collect(joining(" | "));
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(value -> value).sum();
  }

  /** A last band that is closed stands for everyone older too. */
  static List<AgeRange> covering(Field spec, List<AgeRange> bands, List<AgeRange> groups) {
    if (bands.get(0).youngest() > groups.get(0).youngest()) {
      throw spec.refuse(
          "its ages begin at "
              + bands.get(0).label()
              + ", and the study's at "
              + groups.get(0).label());
    }
    AgeRange last = bands.get(bands.size() - 1);
    AgeRange oldest = groups.get(groups.size() - 1);
    if (last.oldest() < oldest.youngest()) {
      throw spec.refuse(
          "its ages end at " + last.label() + ", and the study has the group " + oldest.label());
    }
    return Stream.concat(
            bands.stream().limit(bands.size() - 1L),
            Stream.of(
                last.oldest() >= oldest.oldest() ? last : AgeRange.of(last.youngest(), Limits.AGE)))
        .toList();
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
    study.note(
        spec,
        read,
        "; total "
            + Digits.few(total, 12)
            + "; % by age group: "
            + show(
                counts.stream()
                    .map(count -> 100 * count / Math.max(total, Double.MIN_NORMAL))
                    .toList()),
        outside > 1e-9 * total
            ? new String[] {
              Digits.few(100 * outside / total, 2)
                  + "% of its people are outside the study's age groups, and are left out"
            }
            : new String[0]);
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
    study.note(
        spec,
        read,
        "; total "
            + Digits.few(sum(counts), 12)
            + String.format(Locale.ROOT, "; mean size %.2f", members / sum(counts)));
    return proportions(spec, counts, false);
  }

  Node perAge(Field spec) {
    int year = study.start().getYear();
    String key = spec.path().substring(spec.path().lastIndexOf('.') + 1);
    Extract read =
        study.take(key, spec, FileKeys.LIST, table -> ListTable.perAge(table, year, key));
    return byGroup(
        spec,
        read,
        read.labels().isEmpty()
            ? read.column()
            : people()
                .means(
                    covering(spec, read.bands(), study.groups()), read.column(), study.groups()));
  }

  Node lifeExpectancy(Field spec) {
    int year = study.start().getYear();
    Extract read =
        study.take("life table", spec, FileKeys.LIFE, table -> LifeTable.read(table, year));
    boolean asItStands =
        read.labels().isEmpty()
            || covering(spec, read.bands(), study.groups()).stream()
                .map(AgeRange::youngest)
                .toList()
                .equals(study.groups().stream().map(AgeRange::youngest).toList());
    return byGroup(
        spec, read, asItStands ? read.column() : LifeTable.byGroup(read, people(), study.groups()));
  }

  private Node byGroup(Field spec, Extract read, List<Double> values) {
    study.note(spec, read, "; by age group: " + show(values));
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
    return nodes.list(
        IntStream.range(0, tiers.labels().size()).boxed().toList(),
        i -> {
          Node.Mapping tier = nodes.object().with("ages", nodes.text(tiers.labels().get(i)));
          return tiers.values().get(i).isEmpty()
              ? tier
              : tier.with("from", nodes.number(tiers.values().get(i).get(0)));
        });
  }

  Node curve(Field spec) {
    List<String> keys = DiseaseKeys.STEP.keyNames();
    Extract read = study.take("curve", spec, FileKeys.TABLE, table -> ListTable.curve(table, keys));
    study.note(spec, read, "");
    NodeMaker nodes = NodeMaker.readFor(spec);
    return nodes.list(
        read.values(),
        values -> {
          Node.Mapping step = nodes.object();
          for (int i = 0; i < keys.size(); i++) {
            step = step.with(keys.get(i), nodes.number(values.get(i)));
          }
          return step;
        });
  }
}
