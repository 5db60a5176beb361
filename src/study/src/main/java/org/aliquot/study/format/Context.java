package org.aliquot.study.format;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.json.Origin;
import org.aliquot.study.keys.PopulationKeys;
import org.aliquot.study.keys.StudyKeys;
import org.aliquot.study.vaccine.EfficacyIs;
import org.jspecify.annotations.Nullable;

/** What a value needs from elsewhere in its study. Each is read when it is first asked for. */
public final class Context {
  static final Context NONE = new Context(new NodeMaker(new Origin("", "")).object());

  private final Node.Mapping study;
  private @Nullable LocalDate start;
  private @Nullable List<AgeRange> groups;

  public Context(Node.Mapping study) {
    this.study = study;
  }

  public LocalDate start() {
    if (start == null) {
      start = StudyKeys.top(study).get("start").date();
    }
    return start;
  }

  public List<AgeRange> groups() {
    if (groups == null) {
      groups =
          PopulationKeys.AGE_GROUPS.read(
              StudyKeys.top(study).value("population", Section.class).get("ageGroups"));
    }
    return groups;
  }

  /** Null where results are not scaled. */
  public @Nullable Double represents() {
    return (Double) StudyKeys.top(study).value("population", Section.class).value("represents");
  }

  public EfficacyIs efficacyIs() {
    return new Section(StudyKeys.top(study).get("vaccination"), StudyKeys.inside("vaccination"))
        .value("efficacyIs", EfficacyIs.class);
  }

  /** Their names, with that of the study's own disease first. */
  public List<String> variants() {
    return Stream.concat(Stream.of(Variant.ORIGINAL.name()), namesIn("variants")).toList();
  }

  /** Their names. */
  public List<String> riskGroups() {
    return namesIn("population.riskGroups").toList();
  }

  private Stream<String> namesIn(String list) {
    return Assignment.find(study, list + ".*").flatMap(item -> Assignment.nameOf(item).stream());
  }
}
