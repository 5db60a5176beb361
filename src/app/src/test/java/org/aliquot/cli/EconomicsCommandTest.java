package org.aliquot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EconomicsCommandTest {
  private static final String PRICE = "--set=economics.vaccinePrice=99";

  @TempDir Path temp;
  private Path recorded;

  @BeforeEach
  void simulate() {
    recorded = temp.resolve("recorded");
    Ran.small(recorded);
  }

  @Test
  void repricingEqualsRunningAtThatPrice() {
    String original = Tables.of(recorded);
    Ran.small(temp.resolve("direct"), PRICE);
    Ran.aliquot("economics", recorded, PRICE, "--out", temp.resolve("again")).succeeded();
    assertThat(Tables.of(temp.resolve("again")))
        .isEqualTo(Tables.of(temp.resolve("direct")))
        .isNotEqualTo(original);
    assertThat(Tables.of(recorded)).isEqualTo(original);

    Ran.aliquot("economics", temp.resolve("again")).succeeded();
    Ran.aliquot("economics", recorded, PRICE).succeeded();
    assertThat(Tables.of(recorded))
        .isEqualTo(Tables.of(temp.resolve("again")))
        .isNotEqualTo(original);
    Ran.aliquot("economics", recorded).succeeded();
    assertThat(Tables.of(recorded)).isEqualTo(original);
  }

  @Test
  void onlyPricesMayChange() {
    Ran.aliquot("economics", recorded, "--set", "days=3").refused("only keys under economics");
    Ran.aliquot("economics", temp).refused("not an output folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "missing",
        "empty",
        "cut",
        "without its trailer",
        "swapped",
        "shortened and packed again"
      })
  void aBadLogIsAnErrorThatNamesIt(String fault) throws IOException {
    String before = Tables.of(recorded);
    Path log = recorded.resolve("events/scenario-1/strategy-2/replicate-2.csv.gz");
    byte[] bytes = Files.readAllBytes(log);
    switch (fault) {
      case "missing" -> Files.delete(log);
      case "empty" -> Files.write(log, new byte[0]);
      case "cut" -> Files.write(log, Arrays.copyOf(bytes, bytes.length / 2));
      case "without its trailer" -> Files.write(log, Arrays.copyOf(bytes, bytes.length - 4));
      case "swapped" ->
          Files.write(log, Files.readAllBytes(log.resolveSibling("replicate-1.csv.gz")));
      default -> {
        String text =
            new String(new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes(), UTF_8);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(log))) {
          out.write(text.substring(0, text.indexOf("\n50,") + 1).getBytes(UTF_8));
        }
      }
    }
    Ran.aliquot("economics", recorded, PRICE).refused(log.toString());
    assertThat(Tables.of(recorded)).isEqualTo(before);
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path manifest = recorded.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("\"format\": 1", "\"format\": 2"));
    Ran.aliquot("economics", recorded).refused(manifest.toString(), "format is 2");
  }
}
