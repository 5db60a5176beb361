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
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.aliquot.events.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
  @TempDir Path temp;

  /** One scenario is on network files, which the executors cannot find from their folders. */
  private static List<String> run(Path out) {
    return List.of(
        "run",
        "src/testdata/small.json",
        "--out",
        out.toString(),
        "--replicates=400",
        "--set",
        ("sweep={'place':{'drawn':{'transmission.re':1.5,'population.households':1000},"
             + "'loaded':{'population.network':{'people':'src/testdata/people.csv','contacts':'src/testdata/contacts.csv'}}}}")
            .replace('\'', '"'));
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .collect(toMap(folder::relativize, file -> Manifest.Input.of(file).sha256()));
    }
  }

  @Test
  void aClusterThatLosesAnExecutorAndThenItsDriverEndsWithALocalRunsFolder()
      throws IOException, InterruptedException {
    Path local = temp.resolve("local");
    Path onSpark = temp.resolve("spark");
    File finished = onSpark.resolve("events/checksums.csv").toFile();
    try (Cluster cluster = new Cluster(temp)) {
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
                            Stream.of("-jar", "src/app/target/aliquot.jar"), run(local).stream())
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
    try (ZipFile jar = new ZipFile("src/app/target/aliquot.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .isNotEmpty()
          .noneMatch(name -> name.contains("spark"));
    }
  }
}
