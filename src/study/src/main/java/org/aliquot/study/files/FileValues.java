package org.aliquot.study.files;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.data.ages.AgeProfile;
import org.aliquot.data.series.Counted;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Names;
import org.aliquot.study.fit.Observed;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Context;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Key;
import org.aliquot.study.format.Section;
import org.aliquot.study.format.ValueType;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.keys.FileKeys;
import org.aliquot.study.keys.StudyKeys;
import org.aliquot.study.people.CensusBands;
import org.aliquot.study.vaccine.EfficacyIs;
import org.aliquot.tables.Table;

/**
 * Puts the numbers of each {@code {"file": ...}} in its place, fitted to the study's ages and
 * dates.
 */
public final class FileValues {
  private static final List<String> PER_AGE =
      StudyKeys.BY_PATH.entrySet().stream()
          .filter(key -> key.getValue().type().isPerAge())
          .map(Map.Entry::getKey)
          .toList();

  private final Sources sources;
  private final List<Reading> readings = new ArrayList<>();
  private final CensusBands census;
  private Node.Mapping tree;

  public FileValues(Node.Mapping stated, Sources sources) {
    this.sources = sources;
    tree = stated;
    ListFiles lists = new ListFiles(this);
    SeriesFiles series = new SeriesFiles(this);
    replace("population.ageGroups", lists::ageGroups);
    replace("population.ageShares", lists::ageShares);
    census = lists.census();
    replace("population.householdSizes", lists::householdSizes);
    replace("population.contacts", spec -> contacts(spec, lists.people()));
    replace("economics.lifeExpectancy", lists::lifeExpectancy);
    // Those that have a reader of their own are numbers by now.
    PER_AGE.forEach(path -> replace(path, lists::perAge));
    replace("disease.immunity", spec -> lists.curve(spec, EfficacyIs.AMONG_INFECTED));
    replace("initial.recovered.when", spec -> series.read(spec, false, Counted.CASES.headings()));
    replace("vaccination.priority", lists::priority);
    replace("vaccination.capacity", spec -> series.read(spec, true, List.of("total_vaccinations")));
    replace("vaccination.stock", series::deliveries);
    for (String factor : List.of("transmission.factor", "transmission.communityFactor")) {
      replace(factor, spec -> series.read(spec, false, List.of("factor")));
    }
    for (String owner :
        Stream.concat(Stream.of("transmission"), itemsOf("variants").stream()).toList()) {
      replace(owner + ".imports", spec -> series.read(spec, true, List.of("imports", "hazard")));
    }
    replace("economics.beds.count", spec -> series.read(spec, false, List.of("beds")));
    for (Observed.Kind kind : Observed.Kind.values()) {
      String path = "fit.observations." + kind.label();
      replace(path, spec -> series.counts(spec, kind));
      replace(path + ".reported", spec -> series.read(spec, false, List.of("reported")));
    }
    for (String list : List.of("population.riskGroups", "vaccination.doses")) {
      for (Key key :
          StudyKeys.inside(list).stream().filter(one -> one.type().isPerAge()).toList()) {
        itemsOf(list).forEach(item -> replace(item + "." + key.name(), lists::perAge));
      }
    }
    List<String> doses = itemsOf("vaccination.doses");
    for (int i = 0; i < doses.size(); i++) {
      String name = doses.get(i).substring("vaccination.doses.".length());
      // As Our World in Data calls them.
      String column =
          i > 1 || Names.plain(name).contains("boost")
              ? "total_boosters"
              : i == 0 ? "people_vaccinated" : "people_fully_vaccinated";
      String dose = doses.get(i) + ".";
      Function<Field, Node> curve = spec -> lists.curve(spec, spec.context().efficacyIs());
      replace(dose + "efficacy", curve);
      for (String variant : new Context(tree).variants()) {
        replace(dose + "efficacyAgainst." + variant, curve);
      }
      replace(dose + "supply", spec -> series.read(spec, true, List.of(column)));
    }
  }

  /** The path of each item of a list. */
  private List<String> itemsOf(String list) {
    List<Node> items = Assignment.find(tree, list + ".*").toList();
    return IntStream.range(0, items.size())
        .mapToObj(i -> list + "." + Assignment.nameOf(items.get(i)).orElse("[" + (i + 1) + "]"))
        .toList();
  }

  static boolean namesAFile(Node node) {
    return node instanceof Node.Mapping mapping
        && (mapping.get("file") != null || mapping.get("sum") != null);
  }

  public Node.Mapping tree() {
    return tree;
  }

  public CensusBands census() {
    return census;
  }

  public List<Reading> readings() {
    return List.copyOf(readings);
  }

  private void replace(String path, Function<Field, Node> read) {
    Node spec = Assignment.find(tree, path).findFirst().orElse(null);
    if (spec != null && namesAFile(spec)) {
      Node value = read.apply(new Field(path, spec, new Context(tree)));
      tree = new Assignment(path, value).applyTo(tree);
    }
  }

  Section top() {
    return StudyKeys.top(tree);
  }

  Section population() {
    return top().value("population", Section.class);
  }

  LocalDate start() {
    return new Context(tree).start();
  }

  List<AgeRange> groups() {
    return new Context(tree).groups();
  }

  Extract take(String kind, Field spec, ValueType<Section> keys, Function<Table, Extract> reader) {
    return sources.take(kind + " " + start(), spec, FileKeys.read(spec, keys), reader);
  }

  void note(Field spec, Extract read, String note, String... cautions) {
    String file = new Field("file", requireNonNull(spec.mapping().get("file"))).text();
    List<String> all = Stream.concat(read.cautions().stream(), Stream.of(cautions)).toList();
    readings.add(
        new Reading(spec.path(), file.replaceFirst(".*[/\\\\]", ""), read.note() + note, all));
  }

  private Node contacts(Field spec, AgeProfile people) {
    Optional<Boolean> saidBeside = population().find("includesHouseholds").map(Field::bool);
    ContactFiles matrix = new ContactFiles(spec, saidBeside, groups(), people, sources);
    readings.addAll(matrix.readings());
    String includes = Boolean.toString(matrix.includesHouseholds());
    Node flag = new Node.Scalar(Node.Kind.BOOLEAN, includes, spec.node().origin());
    tree = new Assignment("population.includesHouseholds", flag).applyTo(tree);
    return NodeMaker.readFor(spec).list(matrix.contacts(), NodeMaker.readFor(spec)::numbers);
  }
}
