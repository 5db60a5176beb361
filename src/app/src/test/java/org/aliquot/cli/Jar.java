package org.aliquot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The built jar, as a process of its own. */
public final class Jar {
  public static final String FILE =
      Path.of("src/app/target/aliquot.jar").toAbsolutePath().toString();

  private Jar() {}

  /** Without the optimising compiler, which a short command does not repay. */
  public static ProcessBuilder java(List<String> args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    java, "-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-Xms300m", "-Xmx700m"),
                args.stream())
            .toList());
  }

  public static ProcessBuilder command(List<String> args) {
    return java(Stream.concat(Stream.of("-jar", FILE), args.stream()).toList());
  }

  /** Runs a process to its end. It must print little on standard error. */
  public static Ran finish(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Ran(process.waitFor(), out, err);
  }
}
