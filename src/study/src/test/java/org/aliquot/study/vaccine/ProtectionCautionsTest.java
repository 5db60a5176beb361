package org.aliquot.study.vaccine;

import static org.aliquot.study.vaccine.PublishedEfficacyTest.study;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.aliquot.study.caution.Cautions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where people do not get what a curve states. The first dose gives 60% for ever. */
class ProtectionCautionsTest {
  private static final String WANES =
      "second.efficacy=[{'fromDay':0,'infection':0.9},{'fromDay':40,'infection':0.2}]";
  private static final String LASTS = "second.efficacy=[{'fromDay':0,'infection':0.9}]";

  private static List<String> cautions(String changes) {
    Stream<String> sets =
        Stream.of(
            ("vaccination.efficacyIs=overall first.efficacy=[{'fromDay':0,'infection':0.6}] "
                    + changes.replace("WANES", WANES).replace("LASTS", LASTS))
                .split(" ", -1));
    return new Cautions(
            study(
                sets.map(set -> set.replaceFirst("^(first|second)", "vaccination.doses.$1"))
                    .toArray(String[]::new)))
        .all();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          WANES | dose "second" wanes to 20% against infection, but people keep 60%
          WANES second.headStartDays=40 days=20 | Under "1/2", dose "second" wanes to 20%
          LASTS second.halfLifeDays=29 | Under "1/2", dose "second" wanes to 11.2%
          LASTS variants=[{'name':'b','imports':0.01}] second.efficacyAgainst.b=[{'fromDay':0,'infection':0.7},{'fromDay':9,'infection':0.1}] | 10% against infection with "b"
          LASTS second.efficacyScale=0.5 | Under "1/2", dose "second" gives 45% against infection, but people keep 60%
          LASTS variants=[{'name':'b','imports':0.01,'escape':0.5}] | takes dose "first" from 60% to 30% against admission
          LASTS variants=[{'name':'b','imports':0.01}] first.efficacyAgainst.b=[] strategies.full={'vaccination.doses.first.efficacy':[]} | still the study's curve against "b"
          vaccination.protectionFrom=latestDose second.efficacy=[{'fromDay':14,'infection':0.9}] | no protection at all for 14 days
          second.efficacy=[{'fromDay':0,'infection':0.9,'symptoms':0.8}] | less against symptoms (80%) than against infection (90%)
          LASTS second.efficacy[1].symptoms=0.95 uncertainty.parameters={'vaccination.doses.second.efficacy[1].infection':{'values':[0.8,0.9,0.99]}} | In 1 of the 3 draws
          second.efficacy=[{'fromDay':0,'infection':0.6,'symptoms':0.95,'admission':0.7}] | up to 90% of the risk of admission at ages 60+, where its curve says 70%
          """)
  void oneIsGiven(String changes, String caution) {
    assertThat(cautions(changes)).singleElement().asString().contains(caution);
  }

  /** The latest dose decides; the run ends first; the dose is not taken; and three sound curves. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          WANES vaccination.protectionFrom=latestDose
          WANES days=42
          WANES second.afterDays=36500
          second.efficacy=[{'fromDay':14,'infection':0.9}]
          LASTS variants=[{'name':'b','imports':0.01,'escape':0.1}]
          WANES second.efficacy[2].infection=0.6
          """)
  void noneIsGiven(String changes) {
    assertThat(cautions(changes)).isEmpty();
  }
}
