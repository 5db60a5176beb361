package org.aliquot.study.keys;

import static org.aliquot.study.format.Key.key;
import static org.aliquot.study.format.Types.DAYS;
import static org.aliquot.study.format.Types.PROBABILITY;
import static org.aliquot.study.format.Types.TABLE_FILE;
import static org.aliquot.study.format.Types.object;

import java.util.List;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Key;
import org.aliquot.study.format.Section;
import org.aliquot.study.format.ValueType;
import org.aliquot.study.vaccine.EfficacyIs;
import org.aliquot.study.vaccine.Protection;
import org.aliquot.study.vaccine.ProtectionCurve;
import org.aliquot.study.vaccine.ProtectionCurve.Step;

/** The keys of each step of a {@link ProtectionCurve}. */
public final class CurveKeys {
  static final ValueType<ProtectionCurve> AMONG_INFECTED = curve(EfficacyIs.AMONG_INFECTED);
  private static final ValueType<ProtectionCurve> OVERALL = curve(EfficacyIs.OVERALL);

  /** On the scale that {@code vaccination.efficacyIs} names. */
  static final ValueType<ProtectionCurve> OF_A_DOSE =
      AMONG_INFECTED.reading(
          field ->
              (field.context().efficacyIs() == EfficacyIs.OVERALL ? OVERALL : AMONG_INFECTED)
                  .read(field));

  private CurveKeys() {}

  public static ValueType<Section> step(EfficacyIs scale) {
    Key symptoms =
        key(
            "symptoms",
            PROBABILITY,
            "Likewise of symptoms: among the infected, or for a dose as vaccination.efficacyIs"
                + " says.");
    return object(
        key("fromDay", DAYS, "Days since the curve began."),
        key("infection", PROBABILITY, "Share of the risk of infection that is taken away."),
        scale == EfficacyIs.OVERALL ? symptoms.byDefaultAs("infection") : symptoms,
        key("admission", PROBABILITY, "Likewise of admission.").byDefaultAs("symptoms"),
        key("death", PROBABILITY, "Likewise of death.").byDefaultAs("admission"),
        key("transmission", PROBABILITY, "Share taken off the infectiousness of the infected.")
            .byDefault("0"));
  }

  private static ValueType<ProtectionCurve> curve(EfficacyIs scale) {
    ValueType<Section> keys = step(scale);
    return keys.map(step -> step.with("protection", step.into(Protection.class)).into(Step.class))
        .list(
            0,
            Integer.MAX_VALUE,
            (List<Step> earlier, Step step, Field field) -> {
              if (!earlier.isEmpty()
                  && step.fromDay() <= earlier.get(earlier.size() - 1).fromDay()) {
                throw keys.read(field)
                    .get("fromDay")
                    .refuse("each step must begin later than the one before it");
              }
            })
        .map(ProtectionCurve::new)
        .or(TABLE_FILE)
        .called("curve");
  }
}
