package org.aliquot.spark;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.aliquot.events.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
  private static final String MAIN_JAR = "src/app/target/aliquot.jar";
  @TempDir Path temp;

  /**
   * One scenario has the example's extension. The other is on network files, which the executors
   * cannot find from their folders.
   */
  private static List<String> run(Path out) {
    return Stream.of(
            "run",
            "src/testdata/small.json",
            "--out",
            out.toString(),
            "--replicates=400",
            "--set=sweep={'place':{'drawn':{'transmission.re':1.5,'population.households':1000,'extensions.ring':{'supply':0.002,'acceptance':0.7,'tracingCost':5}},"
                + "'loaded':{'population.network':{'people':'src/testdata/people.csv','contacts':'src/testdata/contacts.csv'}}}}",
            "--set=uncertainty.parameters.vaccination.uptake={'values':[0.5,0.6,0.7]}")
        .map(word -> word.replace('\'', '"'))
        .toList();
  }

  private Path ringJar() {
    Path jar = temp.resolve("ring.jar");
    String classes = temp.resolve("classes").toString();
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-cp",
                    MAIN_JAR,
                    "-d",
                    classes,
                    "examples/ring/src/main/java/org/aliquot/examples/RingVaccination.java"))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    jar.toString(),
                    "-C",
                    classes,
                    ".",
                    "-C",
                    "examples/ring/src/main/resources",
                    "."))
        .isZero();
    return jar;
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          // A workbook holds the time at which it was written.
          .filter(file -> Files.isRegularFile(file) && !file.endsWith("results.xlsx"))
          .collect(toMap(folder::relativize, file -> Manifest.Input.of(file).sha256()));
    }
  }

  @Test
  void aClusterThatLosesAnExecutorAndThenItsDriverEndsWithALocalRunsFolder()
      throws IOException, InterruptedException {
    Path local = temp.resolve("local");
    Path onSpark = temp.resolve("spark");
    File finished = onSpark.resolve("events/checksums.csv").toFile();
    Path ring = ringJar();
    try (Cluster cluster = new Cluster(temp, ring)) {
      cluster.start();
      Process killed = cluster.submit("killed", run(onSpark));
      Cluster.await(() -> finished.length() > 100 || !killed.isAlive());
      assertThat(killed.isAlive()).as(() -> cluster.log("killed")).isTrue();
      killed.destroyForcibly().waitFor();
      long before = finished.length();
      Cluster.await(() -> cluster.executors().isEmpty());

      Process resumed = cluster.submit("resumed", run(onSpark));
      Cluster.await(() -> finished.length() > before + 3000 || !resumed.isAlive());
      cluster.executors().get(0).destroyForcibly();
      assertThat(resumed.waitFor(3, TimeUnit.MINUTES) && resumed.exitValue() == 0)
          .as(() -> cluster.log("resumed"))
          .isTrue();
      assertThat(cluster.log("resumed")).contains("finished runs", "Lost executor", "Optimal: ");
    }
    assertThat(
            Cluster.java(
                    Stream.concat(
                            Stream.of(
                                "-cp",
                                MAIN_JAR + File.pathSeparator + ring,
                                "org.aliquot.cli.Aliquot"),
                            run(local).stream())
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
    assertThat(contents(onSpark)).hasSizeGreaterThan(1600).isEqualTo(contents(local));
  }

  @Test
  void theMainJarHasNoSpark() throws IOException {
    try (ZipFile jar = new ZipFile(MAIN_JAR)) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .isNotEmpty()
          .noneMatch(name -> name.contains("spark"));
    }
  }
}
