package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.report.Tables;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  @TempDir Path temp;

  @Test
  void onlyNewReplicatesAndDamagedLogsAreSimulated() throws IOException {
    Path grown = temp.resolve("grown");
    Ran.small(grown);
    Files.write(grown.resolve("events/scenario-1/strategy-1/replicate-2.csv.gz"), new byte[9]);
    assertThat(Ran.small(grown, "--replicates=5").err())
        .contains("Keeping 5 finished runs", "Simulating: 5 of 5");
    Ran.small(temp.resolve("whole"), "--replicates=5");
    assertThat(Tables.of(grown)).isEqualTo(Tables.of(temp.resolve("whole")));
  }

  @Test
  void whatWouldGiveOtherRunsIsNeverMixedIn() throws IOException {
    Path people = Files.copy(Path.of("src/testdata/people.csv"), temp.resolve("people.csv"));
    Path out = temp.resolve("out");
    List<String> same =
        List.of(
            "run",
            Ran.SMALL,
            "--out=" + out,
            "--set=population.network.people=" + people,
            "--set=population.network.contacts=src/testdata/contacts.csv",
            "--set=sweep={\"seed\":[1,2],\"days\":[9,10]}");
    Ran.aliquot(same).succeeded();
    Ran.aliquot(same, "--set=sweep={\"days\":[9,10],\"seed\":[1,2]}").refused("a different study");
    Ran.aliquot(same, "--log=people").refused("--log daily");

    Ran.aliquot(same, "--shard=1/2").refused("the whole of this study");

    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("\"results\": \\d+", "\"results\": 0"));
    Ran.aliquot(same).refused("whose results differ");
    assertThat(Ran.aliquot(same, "--force").succeeded().err()).doesNotContain("Keeping");
    Files.writeString(people, "eve,3,2\n", StandardOpenOption.APPEND);
    Ran.aliquot(same).refused("another version of " + people);
  }

  @Test
  void runsAndCalibrationsThatScenariosShareAreDoneOnceAndAreWhatEachWouldGet() {
    List<String> study =
        List.of(
            "--set=transmission.re=1.5",
            "--set=vaccination.doses.first.supply.points=[[1,0.004]]",
            "--set=strategies={\"none\":{\"vaccination.active\":false},\"full\":{},\"half\":{\"vaccination.doses.*.fraction\":0.5}}");
    Ran swept =
        Ran.small(
            temp.resolve("swept"),
            Stream.concat(
                    study.stream(),
                    Stream.of(
                        "--set=sweep={\"vaccination.uptake\":[0.1,0.9],\"vaccination.doses.*.efficacyScale\":[1,0.5],\"economics.vaccinePrice\":[1,2]}"))
                .toArray());
    assertThat(swept.err()).contains("Simulating: 0 of " + 3 * (1 + 2 + 4) + "\n");
    Ran.small(
        temp.resolve("alone"),
        Stream.concat(
                study.stream(),
                Stream.of(
                    "--set=vaccination.uptake=0.9",
                    "--set=vaccination.doses.*.efficacyScale=0.5",
                    "--set=economics.vaccinePrice=2"))
            .toArray());
    assertThat(Tables.column(temp.resolve("swept/summary.csv"), "mean", "scenario=8"))
        .isEqualTo(Tables.column(temp.resolve("alone/summary.csv"), "mean"));
  }

  @Test
  void aFailingRunIsNamedAndTheFinishedAreKept() {
    // Who can be infected at the start differs a little between replicates.
    Ran failed =
        Ran.aliquot(
            "run",
            Ran.SMALL,
            "--out",
            temp,
            "--threads=1",
            "--replicates=30",
            "--set=initial.exposed=0.7644",
            "--set=transmission.measuredIn=naive",
            "--set=vaccination.doses.first.efficacy=[{\"fromDay\":0,\"infection\":1,\"symptoms\":1}]");
    failed.refused("failed, and the finished runs are kept", "initial.exposed");
    assertThat(failed.err()).containsPattern("scenario 1, strategy full, replicate 3 failed");
    assertThat(temp.resolve("events/scenario-1/strategy-1/replicate-1.csv.gz")).exists();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void shardsMergeIntoTheWholeRun(int count) {
    Ran.small(temp.resolve("whole"));
    List<Path> shards = new ArrayList<>();
    for (int shard = count; shard >= 1; shard--) {
      shards.add(temp.resolve("shard-" + shard));
      Ran.small(temp.resolve("shard-" + shard), "--shard=" + shard + "/" + count);
    }
    Ran.aliquot("merge", shards, "--out", temp.resolve("merged")).succeeded();
    for (String file :
        List.of("runs.csv", "summary.csv", "manifest.json", "events/checksums.csv")) {
      assertThat(temp.resolve("merged").resolve(file))
          .hasSameBinaryContentAs(temp.resolve("whole").resolve(file));
    }
  }

  @Test
  void shardsThatShareACalibrationDoNotRepeatItAndMergeIntoTheWholeRun() throws IOException {
    String re = "--set=transmission.re=1.5";
    Path shared = temp.resolve("calibration");
    Ran.small(temp.resolve("whole"), re);
    Ran.aliquot("calibrate", Ran.SMALL, re, "--out", shared).succeeded();
    List<Path> shards = List.of(temp.resolve("1"), temp.resolve("2"));
    for (Path shard : shards) {
      Ran.small(shard, re, "--shard=" + shard.getFileName() + "/2", "--calibration", shared);
    }
    Ran.aliquot("merge", shards, "--no-report", "--out", temp.resolve("merged")).succeeded();
    for (String file : List.of("runs.csv", "manifest.json", "events/checksums.csv")) {
      assertThat(temp.resolve("merged").resolve(file))
          .hasSameBinaryContentAs(temp.resolve("whole").resolve(file));
    }

    Path other = temp.resolve("other");
    Ran.aliquot(
            "run", Ran.SMALL, "--set=transmission.re=2", "--calibration", shared, "--out", other)
        .refused(shared.toString(), "a different study");
    assertThat(other).doesNotExist();

    // A shard that calibrated for itself would not find this beta.
    Path manifest = shared.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceAll("\"beta\": [0-9.]+", "\"beta\": 0.0123"));
    Ran.small(other, re, "--shard=1/2", "--calibration", shared);
    assertThat(other.resolve("manifest.json")).content().contains("\"beta\": 0.0123");
  }

  @Test
  void mergeRefusesWhatIsMissingOrDoesNotBelong() throws IOException {
    Path out = temp.resolve("merged");
    Path first = temp.resolve("first");
    Path second = temp.resolve("second");
    Ran.small(first, "--shard=1/4");
    Ran.small(second, "--shard=3/4");
    Ran.aliquot("merge", first, second, "--out", out).refused("missing shards: 2/4, 4/4");
    Ran.aliquot("economics", first).refused("shard 1/4", "merge");
    Ran.small(first, "--shard=1/2", "--force");
    Ran.small(second, "--shard=2/2", "--force", "--set=seed=8");
    Ran.aliquot("merge", first, second, "--out", out)
        .refused(second.toString(), "a different study");
    Ran.small(second, "--shard=2/2", "--force");
    Ran.aliquot("merge", first, second, "--out", first).refused("one of the shards");
    try (Stream<Path> files = Files.walk(second)) {
      Path log = files.filter(file -> file.toString().endsWith(".gz")).findFirst().orElseThrow();
      Files.delete(log);
      Ran.aliquot("merge", first, second, "--out", out).refused(log.toString());
    }
    Ran.aliquot("run", Ran.SMALL, "--out", out, "--shard=0/2").refused("--shard is 0/2");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "primary-grid, 144, 5",
    "primary-late-start, 144, 5",
    "primary-half-then-full, 24, 6",
    "primary-onset, 8, 5",
    "booster-grid, 48, 4"
  })
  void thePapersSweepsHaveTheirSize(String name, int scenarios, int strategies) {
    assertThat(Study.load(Path.of("params", name + ".json"), List.of()).runs())
        .isEqualTo(scenarios * strategies * 100);
  }
}
