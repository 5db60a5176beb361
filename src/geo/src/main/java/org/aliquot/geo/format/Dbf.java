package org.aliquot.geo.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.TextFile;
import org.jspecify.annotations.Nullable;

/** The table of a shapefile's attributes. */
record Dbf(List<Dbf.Entry> rows, List<String> cautions) {
  private static final int LANGUAGE_BYTE = 29;

  record Entry(boolean deleted, Map<String, Object> attributes) {}

  /**
   * @param codePage the text of the .cpg, or empty
   * @param shapes how many rows to look for, if the table states fewer
   */
  static Dbf read(byte[] bytes, String codePage, int shapes) {
    List<String> names;
    List<Object[]> records = new ArrayList<>();
    // Read byte for byte, to be decoded below. The first cell says whether a row is deleted.
    try (DBFReader reader = new DBFReader(new ByteArrayInputStream(bytes), ISO_8859_1, true)) {
      names =
          IntStream.range(0, reader.getFieldCount())
              .mapToObj(i -> reader.getField(i).getName())
              .toList();
      while (records.size() < Math.max(reader.getRecordCount(), shapes)) {
        Object[] cells = reader.nextRecord();
        if (cells == null) {
          break;
        }
        records.add(cells);
      }
    }
    Optional<String> stated = CodePage.named(codePage);
    // Many programs write UTF-8 under a language byte, which has no value for it.
    boolean unicode =
        Stream.concat(names.stream(), records.stream().flatMap(Arrays::stream))
            .allMatch(cell -> !(cell instanceof String text) || isUtf8(text));
    String encoding =
        stated
            .or(
                () ->
                    unicode
                        ? Optional.of(UTF_8.name())
                        : CodePage.ofLanguage(Byte.toUnsignedInt(bytes[LANGUAGE_BYTE])))
            .orElse(null);
    List<String> decoded = names.stream().map(name -> decode(name, encoding)).toList();
    return new Dbf(
        records.stream().map(cells -> entry(decoded, cells, encoding)).toList(),
        stated.isEmpty() && !codePage.isBlank() && !unicode
            ? List.of(
                "its .cpg names no known code page, so that was guessed; if the regions' names are"
                    + " garbled, write one such as 1250 or UTF-8 there")
            : List.of());
  }

  private static boolean isUtf8(String raw) {
    return new String(raw.getBytes(ISO_8859_1), UTF_8).indexOf('\uFFFD') < 0;
  }

  private static String decode(String raw, @Nullable String encoding) {
    return TextFile.decode(raw.getBytes(ISO_8859_1), encoding);
  }

  private static Entry entry(List<String> names, Object[] cells, @Nullable String encoding) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (int i = 1; i < cells.length; i++) {
      if (cells[i] instanceof String text) {
        attributes.put(names.get(i), decode(text, encoding));
      } else if (cells[i] instanceof Number number) {
        attributes.put(names.get(i), number);
      }
    }
    return new Entry(Boolean.TRUE.equals(cells[0]), attributes);
  }
}
