package org.aliquot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path temp;

  @Test
  void aPrecisionSaysHowManyReplicatesItTook() {
    assertThat(
            Ran.small(temp, "--precision=20%", "--replicates=50", "--set=initial.exposed=0.05")
                .flat())
        .contains("The precision of 20% was reached with 12 replicates, of at most 50.");
    assertThat(Ran.small(temp.resolve("idle"), "--precision=0.2", "--shard=2/2").flat())
        .contains("none was left");
    Ran.aliquot("run", Ran.SMALL, "--precision=2").refused("--precision", "such as 0.02 or 2%");
  }

  @Test
  void schemaPrintsThePublishedOne() {
    assertThat(Ran.aliquot("schema").succeeded().out())
        .isEqualToNormalizingNewlines(Tables.text(Path.of("study.schema.json")));
  }

  @Test
  void theTablesHaveTheirColumnsAndTheComparatorItsZeros() {
    Ran ran = Ran.small(temp, "--set", "sweep={\"days\":[30,60]}");
    assertThat(Tables.text(temp.resolve("runs.csv")))
        .startsWith(
            "scenario,days,strategy,replicate,infections,symptomatic,admissions,deaths,expected_admissions,expected_deaths,doses,")
        .hasLineCount(1 + 2 * 2 * 3);
    assertThat(Tables.text(temp.resolve("summary.csv")))
        .startsWith("scenario,days,strategy,measure,mean,se,sd,median,q025,q975\n")
        .contains("1,30,full,nmb,0,0,0,0,0,0")
        .hasLineCount(1 + 2 * 2 * 6);
    assertThat(ran.out()).contains("Scenario 2: days = 60", "Net benefit", "Optimal: ");
    assertThat(ran.err()).contains("Simulating: 12 of 12").doesNotContain("\r");
  }

  @Test
  void dailyAndPeopleLogsAndAnyThreadsGiveTheSameTables() {
    Ran.small(temp.resolve("daily"), "--threads", 1);
    Ran.small(temp.resolve("people"), "--threads", 5, "--log", "people");
    assertThat(Tables.of(temp.resolve("people"))).isEqualTo(Tables.of(temp.resolve("daily")));
  }

  @Test
  void traceIsTheRunsLogAndAddsUpToItsRow() throws IOException {
    List<String> sweep =
        List.of("--set", "transmission.re=1.5", "--set", "sweep={\"days\":[30,60]}");
    Ran.small(temp, "--log", "people", sweep.get(0), sweep.get(1), sweep.get(2), sweep.get(3));
    String trace =
        Ran.aliquot(
                "trace", Ran.SMALL, "--strategy", "1/2", "--scenario", 2, "--replicate", 3, sweep)
            .succeeded()
            .out();
    Map<String, String> row = Tables.rows(Tables.text(temp.resolve("runs.csv"))).get(11);
    try (InputStream log =
        new GZIPInputStream(Files.newInputStream(temp.resolve(row.get("log"))))) {
      assertThat(trace)
          .startsWith("day,event,person,age,source,layer,dose,fraction")
          .isEqualTo(new String(log.readAllBytes(), UTF_8));
    }
    Map<String, Long> counts =
        Tables.rows(trace).stream()
            .filter(event -> Integer.parseInt(event.get("day")) >= 1)
            .collect(groupingBy(event -> event.get("event"), counting()));
    Map.of(
            "infections",
            "exposed",
            "symptomatic",
            "symptomatic",
            "admissions",
            "admitted",
            "deaths",
            "died",
            "doses",
            "vaccinated")
        .forEach(
            (column, event) -> assertThat(row.get(column)).isEqualTo(counts.get(event).toString()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyRowsLabelsAreTheValuesThatItsRunUsed(int seed) {
    Random random = new Random(seed);
    List<String> axes =
        new ArrayList<>(List.of("seed", "days", "population.households", "economics.vaccinePrice"));
    Collections.shuffle(axes, random);
    axes.remove(0);
    Ran.small(
        temp.resolve("all"),
        "--set",
        axes.stream()
            .map(
                axis ->
                    "\""
                        + axis
                        + "\":["
                        + (60 + random.nextInt(30))
                        + ","
                        + (30 + random.nextInt(30))
                        + "]")
            .collect(joining(",", "sweep={", "}")));
    for (String table : List.of("runs.csv", "summary.csv")) {
      Tables.rows(Tables.text(temp.resolve("all").resolve(table))).stream()
          .collect(groupingBy(row -> row.get("scenario")))
          .forEach(
              (scenario, rows) -> {
                Path alone = temp.resolve(scenario);
                Ran.small(
                    alone,
                    axes.stream()
                        .map(axis -> "--set=" + axis + "=" + rows.get(0).get(axis))
                        .toArray());
                List<Map<String, String>> expected = Tables.rows(Tables.text(alone.resolve(table)));
                Stream.concat(rows.stream(), expected.stream())
                    .forEach(
                        row ->
                            row.keySet()
                                .removeIf(
                                    key ->
                                        axes.contains(key)
                                            || key.equals("scenario")
                                            || key.equals("log")));
                assertThat(rows).isEqualTo(expected);
              });
    }
  }

  @ParameterizedTest
  @CsvSource({"de-DE, Europe/Berlin", "tr-TR, Pacific/Kiritimati", "ar-EG, America/Adak"})
  void outputIsTheSameBytesInAnyLocaleAndTimeZone(String language, String zone) {
    Supplier<String> everything =
        () ->
            Ran.small(temp, "--set", "transmission.measuredIn=initial").out()
                + Tables.of(temp)
                + Tables.text(temp.resolve("manifest.json"))
                + Ran.aliquot("trace", Ran.SMALL, "--strategy", "1/2")
                + Ran.aliquot("check", Ran.SMALL);
    String expected = everything.get();
    Locale locale = Locale.getDefault();
    TimeZone timeZone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      assertThat(everything.get()).isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(timeZone);
    }
  }

  @Test
  void theHighestMeanIsOptimalAndThePapersRuleIsMentionedWhereItDiffers() {
    // So short a run prevents a death in only a few replicates, but that outweighs all the rest.
    Ran ran =
        Ran.small(
            temp,
            "--replicates",
            40,
            "--set",
            "strategies={\"full\":{\"vaccination.active\":false},\"some\":{}}",
            "--set",
            "days=22",
            "--set",
            "economics.estimator=counted");
    assertThat(ran.out().replace('\n', ' '))
        .contains("Optimal: some,", "The papers choose by the highest p_best, which gives full.");
    assertThat(Ran.small(temp, "--force").out()).doesNotContain("papers");
  }

  @Test
  void traceOfOnePersonHasTheirSourceAndThoseWhomTheyInfected() {
    List<Map<String, String>> all =
        Tables.rows(Ran.aliquot("trace", Ran.SMALL, "--strategy=full").out());
    String person =
        all.stream()
            .map(row -> row.get("source"))
            .filter(source -> !source.isEmpty())
            .reduce((earlier, later) -> later)
            .orElseThrow();
    assertThat(
            Tables.rows(
                Ran.aliquot("trace", Ran.SMALL, "--strategy=full", "--person", person)
                    .succeeded()
                    .out()))
        .isEqualTo(
            all.stream()
                .filter(row -> row.get("person").equals(person) || row.get("source").equals(person))
                .toList());
    Map<String, String> infection =
        all.stream().filter(row -> row.get("source").equals(person)).findFirst().orElseThrow();
    assertThat(
            Ran.aliquot("trace", Ran.SMALL, "--strategy=full", "--person", infection.get("person"))
                .err())
        .contains("by person " + person + " on day " + infection.get("day"));
    Ran.aliquot("trace", Ran.SMALL, "--strategy=full", "--person=900").refused("the last 899");
  }

  @Test
  void identicalStrategiesTie() {
    assertThat(Ran.small(temp, "--set", "strategies={\"full\":{},\"=same\":{}}").out())
        .contains("a tie between full and =same");
    assertThat(Tables.of(temp)).contains("1,'=same,p_best,0.5,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set=transmission.re=50          | out of reach
          --set=transmision.beta=1          | did you mean "transmission"?
          --set=initial.exposed=0.99        | initial.exposed is 0.99; that is 891 people, but only
          --set=population.households=2     | population.households is 2; too few
          --set=days                        | expected PATH=VALUE
          --replicates=0                    | replicates is 0
          --threads=0                       | --threads is 0
          --log=all                         | --log
          --replicate=3                     | --replicates
          """)
  void aRefusedRunLeavesNoFolder(String option, String message) {
    Ran.aliquot("run", Ran.SMALL, "--out", temp.resolve("a/b"), option).refused(message);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void otherResultsAreReplacedOnlyWithForce() throws IOException {
    Ran.small(temp);
    String before = Tables.of(temp);
    Path notes = Files.writeString(temp.resolve("notes.txt"), "mine");
    Ran.aliquot("run", Ran.SMALL, "--out", temp, "--set", "seed=2")
        .refused(temp.toString(), "--force");
    assertThat(Tables.of(temp)).isEqualTo(before);
    Ran.small(temp, "--set", "seed=2", "--replicates", 2, "--force");
    assertThat(Tables.of(temp)).isNotEqualTo(before);
    assertThat(temp.resolve("events/scenario-1/strategy-1/replicate-3.csv.gz")).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs.csv", "manifest.json"})
  void aFolderThatIsNotOursIsNeverTouched(String name) throws IOException {
    Path theirs = Files.writeString(temp.resolve(name), "{}");
    Ran.aliquot("run", Ran.SMALL, "--out", temp, "--force").refused("not Aliquot's");
    assertThat(theirs).hasContent("{}");
    assertThat(temp.toFile().list()).hasSize(1);
  }

  @Test
  void theOtherCommandsAnswerOrRefuse() {
    assertThat(Ran.aliquot("check", Ran.SMALL).succeeded().out())
        .contains("900 people", "full (comparator), 1/2", "Runs: 6");
    assertThat(Ran.aliquot("--version").succeeded().out())
        .matches("aliquot \\d+\\.\\d+\\.\\d+\\s+");
    assertThat(Ran.aliquot("run", "--help").succeeded().out()).contains("--replicates");
    Ran.aliquot().refused("economics", "trace");
    Ran.aliquot("check", "nowhere.json").refused("nowhere.json: no such file");
    Ran.aliquot("check", Ran.SMALL, "--set", "transmission.re=50").refused("out of reach");
    Ran.aliquot("trace", Ran.SMALL, "--strategy", "1/3").refused("no strategy \"1/3\"", "1/2");
    Ran.aliquot("trace", Ran.SMALL, "--strategy", "full", "--scenario", 2)
        .refused("--scenario is 2");
  }
}
