package org.aliquot.geo.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The encoding that a shapefile states, by the name that Java has for it. */
final class CodePage {
  /**
   * The language bytes of each, as GDAL reads them. 87 is left out: it means whatever the writer's
   * machine used.
   */
  private static final Map<String, List<Integer>> LANGUAGES =
      Map.ofEntries(
          Map.entry("437", List.of(1, 11, 13, 15, 17, 21, 24, 25, 27)),
          Map.entry("737", List.of(106, 134)),
          Map.entry("850", List.of(2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55)),
          Map.entry("852", List.of(31, 34, 35, 64, 100, 135)),
          Map.entry("857", List.of(107, 136)),
          Map.entry("860", List.of(36)),
          Map.entry("861", List.of(103)),
          Map.entry("863", List.of(28, 108)),
          Map.entry("865", List.of(8, 23, 102)),
          Map.entry("866", List.of(38, 101)),
          Map.entry("874", List.of(80, 124)),
          Map.entry("932", List.of(19, 123)),
          Map.entry("936", List.of(77, 122)),
          Map.entry("949", List.of(78, 121)),
          Map.entry("950", List.of(79, 120)),
          Map.entry("1250", List.of(200)),
          Map.entry("1251", List.of(201)),
          Map.entry("1252", List.of(3, 88, 89)),
          Map.entry("1253", List.of(203)),
          Map.entry("1254", List.of(202)),
          Map.entry("1257", List.of(204)),
          Map.entry("MacRoman", List.of(4)),
          Map.entry("MacCyrillic", List.of(150)),
          Map.entry("MacCentralEurope", List.of(151)));

  private CodePage() {}

  static Optional<String> ofLanguage(int languageByte) {
    return LANGUAGES.entrySet().stream()
        .filter(one -> one.getValue().contains(languageByte))
        .findFirst()
        .flatMap(one -> named(one.getKey()));
  }

  /** As a .cpg has it: 88592, 1250, ANSI 1251, OEM 866, UTF-8, Big5. */
  static Optional<String> named(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT);
    if (name.matches("LDID/\\d{1,3}")) {
      return ofLanguage(Integer.parseInt(name.substring("LDID/".length())));
    }
    String bare = name.replaceFirst("^(ANSI|OEM|ISO|CP|WINDOWS|WIN)[-_ ]?(?=\\d)", "");
    if (bare.matches("65001|UTF[-_ ]?8.*")) {
      return Optional.of(UTF_8.name());
    }
    // Windows' page comes before IBM's of the same number, which Java's "cp932" is.
    return Stream.of(
            bare.replaceFirst("^(?:8859[-_]?|2859)(\\d+)$", "ISO-8859-$1"),
            "windows-" + bare,
            "cp" + bare,
            name)
        .filter(one -> one.matches("\\p{Alpha}[-\\w]*") && Charset.isSupported(one))
        .findFirst();
  }
}
