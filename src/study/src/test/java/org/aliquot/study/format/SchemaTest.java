package org.aliquot.study.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private static final Path PUBLISHED = Path.of("study.schema.json");

  private static List<?> faultsOf(String study) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Files.readString(PUBLISHED))
        .validate(study, InputFormat.JSON);
  }

  @Test
  void thePublishedSchemaIsTheGeneratedOne() throws IOException {
    assertThat(new JsonMapper().valueToTree(Schema.ofStudies()).toPrettyString() + "\n")
        .as("run: ./aliquot schema > " + PUBLISHED)
        .isEqualToNormalizingNewlines(Files.readString(PUBLISHED));
  }

  @Test
  void everyBundledStudyFitsItAndAWrongOneDoesNot() throws IOException {
    try (Stream<Path> models = Files.list(Path.of("models"));
        Stream<Path> params = Files.list(Path.of("params"))) {
      assertThat(
              Stream.concat(
                  Stream.concat(models, params),
                  Stream.of(
                      Path.of("src/testdata/small.json"), Path.of("examples/country/study.json"))))
          .allSatisfy(
              file ->
                  assertThat(faultsOf(Files.readString(file).replaceAll("(?m)^ *//.*", "")))
                      .isEmpty());
    }
    assertThat(faultsOf("{\"transmission\": {\"rt\": 2}}")).isNotEmpty();
    assertThat(faultsOf("{\"economics\": {\"discountRate\": 3}}")).isNotEmpty();
  }
}
