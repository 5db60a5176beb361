package org.aliquot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.cli.terminal.Terminal;

/** A command that has been run in this process. */
public record Ran(int code, String out, String err) {
  public static final String SMALL = "src/testdata/small.json";

  public static Ran aliquot(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = wordsOf(List.of(args)).toArray(String[]::new);
    return new Ran(
        Aliquot.execute(Terminal.of(out, err, false), words),
        out.toString(UTF_8),
        err.toString(UTF_8));
  }

  /**
   * Runs the small study into a folder, which must work. The report would take most of the time.
   */
  public static Ran small(Path folder, Object... more) {
    return aliquot("run", SMALL, "--out", folder, "--no-report", List.of(more)).succeeded();
  }

  /** An option that sets a value, in which JSON may have single quotation marks. */
  public static String set(String assignment) {
    return "--set=" + assignment.replace('\'', '"');
  }

  public Ran succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  /** What it printed, on one line. It must have worked. */
  public String flat() {
    return succeeded().out.replace('\n', ' ');
  }

  public void refused(String... parts) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }

  static Stream<String> wordsOf(Object arg) {
    return arg instanceof List<?> list
        ? list.stream().flatMap(Ran::wordsOf)
        : Stream.of(arg.toString());
  }
}
