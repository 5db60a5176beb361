package org.aliquot.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A standalone master and two workers: processes on loopback, each in an empty folder of its own.
 */
final class Cluster implements AutoCloseable {
  /** Where the build gathers one version's jars. */
  enum Version {
    SPARK_3("cluster-3", "2.12"),
    SPARK_4("cluster", "2.13");

    private final String module;
    private final String scala;

    Version(String module, String scala) {
      this.module = module;
      this.scala = scala;
    }

    Path home() {
      return Path.of("src/spark", module, "target").toAbsolutePath();
    }
  }

  private static final Pattern STARTED = Pattern.compile("Starting Spark master at (spark://\\S+)");

  private final Version version;
  private final Path temp;
  private final Path extension;
  private final List<Process> processes = new ArrayList<>();

  /** Until the master is started, a job runs in its driver. */
  private String url = "local[2]";

  Cluster(Version version, Path temp, Path extension) {
    this.version = version;
    this.temp = temp;
    this.extension = extension;
  }

  void start() throws IOException, InterruptedException {
    launch(
        "master",
        temp.resolve("master"),
        "deploy.master.Master",
        List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
    await(() -> STARTED.matcher(log("master")).find());
    url = STARTED.matcher(log("master")).results().findFirst().orElseThrow().group(1);
    for (String worker : List.of("worker-1", "worker-2")) {
      launch(
          worker,
          temp.resolve(worker),
          "deploy.worker.Worker",
          List.of(
              "--cores", "1", "--memory", "1g", "--webui-port", "0", "--work-dir", "work", url));
    }
  }

  /** As {@code spark-submit} does, from the project's root, on a cluster whose default is Kryo. */
  Process submit(String name, List<String> args) throws IOException {
    return launch(
        name,
        Path.of("."),
        "deploy.SparkSubmit",
        Stream.concat(
                Stream.of(
                    "--master",
                    url,
                    "--jars",
                    extension.toString(),
                    "--conf",
                    "spark.ui.enabled=false",
                    "--conf",
                    "spark.executor.memory=512m",
                    "--conf",
                    "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                    "--conf",
                    "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                    "--conf",
                    "spark.kryo.registrationRequired=true",
                    "src/spark/target/aliquot-spark.jar"),
                args.stream())
            .toList());
  }

  private Process launch(String name, Path folder, String main, List<String> args)
      throws IOException {
    ProcessBuilder command =
        java(
            Stream.concat(
                    Stream.of(
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dspark.master.rest.enabled=false",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "-cp",
                        version.home().resolve("jars") + "/*",
                        "org.apache.spark." + main),
                    args.stream())
                .toList());
    command
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                version.home().toString(),
                "SPARK_SCALA_VERSION",
                version.scala,
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                temp.resolve("scratch-" + name).toString()));
    Process process =
        command
            .directory(Files.createDirectories(folder).toFile())
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve(name + ".log").toFile())
            .start();
    processes.add(process);
    return process;
  }

  static ProcessBuilder java(List<String> args) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                args.stream())
            .toList());
  }

  String log(String name) {
    try {
      return Files.readString(temp.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The workers' children. */
  List<ProcessHandle> executors() {
    return processes.subList(1, 3).stream().flatMap(Process::children).toList();
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    for (int waited = 0; !condition.getAsBoolean(); waited++) {
      assertThat(waited).as("twentieths of a second waited").isLessThan(3000);
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    for (Process process : processes) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
