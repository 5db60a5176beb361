package org.aliquot.gui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.aliquot.mason.Edits;
import org.aliquot.mason.RunChoice;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest {
  private static Stream<Component> inside(Component outer) {
    return Stream.concat(
        Stream.of(outer),
        Stream.of(((Container) outer).getComponents()).flatMap(FormsTest::inside));
  }

  /** A default that a form states wrongly, or a path that it misspells, would change the study. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "params/primary.json",
        "params/booster.json",
        "src/testdata/small.json",
        "src/testdata/stock.json",
        "src/testdata/published-efficacy.json"
      })
  void enteringWhatAFormShowsChangesNothing(String file) {
    RunChoice run = RunChoice.of(Study.load(Path.of(file), List.of()));
    Map<String, String> shown = new HashMap<>();
    for (Form form : Tabs.of(run.setup(), shown::put).values()) {
      form.refresh(run, run);
      inside(form)
          .forEach(
              part -> {
                if (part instanceof JTextField field && !field.getText().isEmpty()) {
                  shown.put(field.getName(), field.getText());
                } else if (part instanceof JCheckBox box) {
                  shown.put(box.getName(), Boolean.toString(box.isSelected()));
                } else if (part instanceof JComboBox<?> box) {
                  shown.put(box.getName(), String.valueOf(box.getSelectedItem()));
                }
              });
    }
    // Nobody recovered is the same run as no such block, but not the same record.
    shown.remove("initial.recovered.share", "0");
    assertThat(shown)
        .hasSizeGreaterThan(30)
        .allSatisfy(
            (path, value) -> {
              Setup edited = Edits.apply(run, path, value).setup();
              assertThat(List.of(edited.settings(), edited.economics()))
                  .as(path)
                  .isEqualTo(List.of(run.setup().settings(), run.setup().economics()));
            });
  }

  @Test
  void aRatioPerInfectionIsShownAndCanTakeThePlaceOfARisk() {
    RunChoice run = RunChoice.of(Study.load(Path.of("src/testdata/small.json"), List.of()));
    Grid deaths =
        new Grid.Columns(
            List.of(),
            Grid::ageLabels,
            List.of("disease.fatalityRatio", "disease.deathRisk"),
            false);
    assertThat(deaths.rows(run.setup()).get(2)).containsExactly("60+", "0.27", "0.6");
    Grid.Change change = deaths.set(run.setup(), 2, 1, Edits.parse("0.09"));
    assertThat(deaths.rows(Edits.apply(run, change.path(), change.value().toString()).setup()))
        .containsExactly(
            List.of("0-17", "0.0025", "0.1"),
            List.of("18-59", "0.042", "0.3"),
            List.of("60+", "0.09", "0.2"));
  }

  @Test
  void aCurveAgainstAVariantGoesWithItsLastRow() {
    RunChoice run =
        RunChoice.of(Study.load(Path.of("src/testdata/published-efficacy.json"), List.of()));
    Grid.Change change =
        new Grid.Rows(List.of(), "vaccination.doses.first.efficacyAgainst.later", List.of(), "")
            .withoutRows(run.setup(), 0);
    Setup edited = Edits.apply(run, change.path(), change.value().toString()).setup();
    assertThat(edited.settings().vaccination().doses().get(0).efficacyAgainst()).isEmpty();
  }

  @Test
  void otherSharesMakeRoomAndRowsComeAndGo() {
    Setup setup = RunChoice.of(Study.load(Path.of("src/testdata/small.json"), List.of())).setup();
    assertThat(
            new Grid.Columns(List.of(), Grid::ageLabels, List.of("population.ageShares"), true)
                .set(setup, 1, 1, Edits.parse("0.75"))
                .value())
        .hasToString("[0.15,0.75,0.1]");
    Grid.Rows supply =
        new Grid.Rows(List.of(), "vaccination.doses.first.supply.points", List.of(), "[1,0]");
    assertThat(supply.withRow(setup).value().toString()).endsWith("[30,0.004],[60,0.004]]");
    assertThat(supply.withoutRows(setup, 0).value()).hasToString("[[1,0.002],[30,0.004]]");
  }
}
