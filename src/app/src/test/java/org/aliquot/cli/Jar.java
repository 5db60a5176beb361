package org.aliquot.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The built jar, as a process of its own. */
public final class Jar {
  private Jar() {}

  public static ProcessBuilder command(List<String> args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    java, "-XX:+UseParallelGC", "-Xmx700m", "-jar", "src/app/target/aliquot.jar"),
                args.stream())
            .toList());
  }
}
