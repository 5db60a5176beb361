package org.aliquot.gui.edit;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.aliquot.study.disease.Disease;
import org.aliquot.study.vaccine.Protection;

/** A study states a risk or a ratio per infection. The form shows the other one too. */
final class ImpliedRisks {
  private ImpliedRisks() {}

  /** As a JSON list by age; empty for any other path. */
  static Optional<String> at(String path, Disease disease) {
    // A product keeps its digits, so that it still fits under the one before it.
    IntToDoubleFunction byAge =
        switch (path) {
          case "disease.admissionRisk" ->
              age -> Digits.rounded(disease.admissionRisk().get(age), 6);
          case "disease.deathRisk" -> age -> Digits.rounded(disease.deathRisk().get(age), 6);
          case "disease.admissionRatio" ->
              age -> Digits.rounded(disease.risks(age, 1, Protection.NONE).admission(), 11);
          case "disease.fatalityRatio" ->
              age -> Digits.rounded(disease.risks(age, 1, Protection.NONE).death(), 11);
          default -> null;
        };
    return Optional.ofNullable(byAge)
        .map(
            value ->
                IntStream.range(0, disease.symptomRisk().size())
                    .mapToObj(age -> Digits.all(value.applyAsDouble(age)))
                    .toList()
                    .toString());
  }
}
