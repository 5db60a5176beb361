package org.aliquot.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A study's values with some overrides applied: a scenario's own, or one strategy's in it. */
public final class Setup {
  private final Node.Mapping tree;
  private final Settings settings;
  private final Economics economics;
  private final OptionalDouble represents;

  Setup(Node.Mapping tree) {
    this.tree = tree;
    Section top = topSection(tree);
    Section people = Population.section(top.get("population"));
    Population population = Population.read(people);
    settings = Settings.read(top, population);
    economics = Economics.read(top.get("economics"), population.ageGroups().size());
    represents =
        people.find("represents").stream()
            .mapToDouble(f -> f.number(Range.from(1, 1e12)))
            .findAny();
  }

  static Section topSection(Node.Mapping tree) {
    return new Field("", tree)
        .section(
            "format",
            "extends",
            "description",
            "seed",
            "replicates",
            "paired",
            "comparator",
            "strategies",
            "sweep",
            "uncertainty",
            "start",
            "days",
            "population",
            "disease",
            "transmission",
            "initial",
            "vaccination",
            "economics");
  }

  Node.Mapping tree() {
    return tree;
  }

  /** The JSON at a path, if the study gives a value there. With {@code *}, the first. */
  public Optional<String> valueAt(String path) {
    return Assignment.find(tree, path).filter(node -> !node.isNull()).findFirst().map(Json::write);
  }

  public Settings settings() {
    return settings;
  }

  public Economics economics() {
    return economics;
  }

  /** The number of people that results are scaled to, for a community of this size. */
  public double represents(int people) {
    return represents.orElse(people);
  }

  /** As {@link #explaining(Supplier)}, for work that has no result. */
  public void explaining(Runnable work) {
    explaining(
        () -> {
          work.run();
          return this;
        });
  }

  /** Does some work with these settings. If the model refuses one, says where it was written. */
  public <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (UnworkableSettingException e) {
      throw explain(e);
    }
  }

  /** The model's refusal, with the file and the value. */
  public BadInputException explain(UnworkableSettingException refusal) {
    return Assignment.find(tree, refusal.path())
        .filter(node -> !node.isNull())
        .findFirst()
        .map(node -> new Field(refusal.path(), node).refuse(refusal.reason()))
        .orElse(
            new BadInputException(tree.origin().place() + ": " + refusal.getMessage(), refusal));
  }
}
