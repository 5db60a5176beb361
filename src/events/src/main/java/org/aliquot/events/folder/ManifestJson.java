package org.aliquot.events.folder;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.aliquot.events.Product;
import org.aliquot.input.BadInputException;
import org.aliquot.input.WholeFile;

/** Reads and writes {@code manifest.json}. */
final class ManifestJson {
  static final String FILE = "manifest.json";
  private static final int FORMAT = 1;

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .withConfigOverride(
              Double.class,
              measuredRe -> measuredRe.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
          .build();

  private ManifestJson() {}

  static void write(Manifest manifest, Path folder) {
    WholeFile.write(
        folder.resolve(FILE),
        file -> {
          try (JsonGenerator out = JSON.createGenerator(file);
              JsonParser study = JSON.createParser(manifest.study())) {
            out.setPrettyPrinter(
                new DefaultPrettyPrinter(
                        Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            out.writeStartObject();
            out.writeStringField("product", Product.NAME);
            out.writeNumberField("format", FORMAT);
            out.writeStringField("version", manifest.version());
            out.writeNumberField("results", manifest.results());
            out.writeObjectField("shard", manifest.shard());
            out.writeStringField("log", manifest.log().toString());
            out.writeStringField("logsIn", manifest.logsIn());
            out.writeObjectField("repriced", manifest.repriced());
            out.writeObjectField("inputs", manifest.inputs());
            out.writeObjectField("scenarios", manifest.scenarios());
            if (!manifest.variations().isEmpty()) {
              out.writeObjectField("variations", manifest.variations());
            }
            out.writeFieldName("study");
            copyValue(study, out);
            out.writeEndObject();
            out.writeRaw('\n');
          }
        });
  }

  /** The folder's manifest, or none when it has none of ours. One that we cannot use is refused. */
  static Optional<Manifest> read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (!(JSON.readTree(bytes) instanceof ObjectNode top)
          || !top.path("product").asText().equals(Product.NAME)) {
        return Optional.empty();
      }
      if (top.path("format").asInt() != FORMAT) {
        throw new BadInputException(
            String.format(
                "%s: format is %s; this release of Aliquot reads format %s",
                file, top.get("format"), FORMAT));
      }
      top.putIfAbsent("variations", JSON.createArrayNode());
      Stream.concat(
              top.path("scenarios").valueStream(),
              top.path("variations").valueStream().map(varied -> varied.path("simulated")))
          .filter(ObjectNode.class::isInstance)
          .forEach(
              simulated -> {
                ((ObjectNode) simulated).putIfAbsent("replicates", IntNode.valueOf(0));
                ((ObjectNode) simulated).putIfAbsent("boundaries", TextNode.valueOf(""));
                ((ObjectNode) simulated).putIfAbsent("fit", TextNode.valueOf(""));
                ((ObjectNode) simulated).putIfAbsent("peopleByAgeGroup", JSON.createArrayNode());
                ((ObjectNode) simulated).putIfAbsent("cautions", JSON.createArrayNode());
              });
      return Optional.of(JSON.treeToValue(top.put("study", studyAsTyped(bytes)), Manifest.class));
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + ": the file is damaged, or is not Aliquot's", e);
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  private static String studyAsTyped(byte[] manifest) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonParser in = JSON.createParser(manifest);
        JsonGenerator out = JSON.createGenerator(text)) {
      in.nextToken();
      for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
        if (key.equals("study")) {
          copyValue(in, out);
        } else {
          in.nextToken();
          in.skipChildren();
        }
      }
    }
    return text.toString();
  }

  /** Jackson's own copy turns 1.50 into 1.5, and such a number may be a label in the tables. */
  private static void copyValue(JsonParser in, JsonGenerator out) throws IOException {
    int depth = 0;
    do {
      JsonToken token = in.nextToken();
      if (token.isNumeric()) {
        out.writeNumber(in.getText());
      } else {
        out.copyCurrentEvent(in);
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    } while (depth > 0);
  }

  static ObjectNode treeOf(String study) {
    try {
      return JSON.readValue(study, ObjectNode.class);
    } catch (JsonProcessingException e) {
      throw new BadInputException(FILE + ": its study is damaged", e);
    }
  }
}
