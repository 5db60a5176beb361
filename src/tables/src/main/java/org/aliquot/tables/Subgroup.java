package org.aliquot.tables;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.cell.Headings;

/** The parts of a population that tables are split into, by their usual words. */
public enum Subgroup {
  MALE(
      "m male males men man boys ma homme hommes masculin hombre hombres masculino homens manner"
          + " mannlich maschi"),
  FEMALE(
      "f female females women woman girls fe femme femmes feminin mujer mujeres femenino feminino"
          + " mulheres frauen weiblich femmine"),
  URBAN("urban urbain urbano urbana"),
  RURAL("rural"),
  EVERYONE(
      "t both bothsexes total totals all persons btsx ensemble insgesamt ambossexos totale"
          + " national");

  private final Pattern words;

  Subgroup(String words) {
    this.words = Pattern.compile(words.replace(' ', '|'));
  }

  /** The one that is called by just this name. */
  public static Optional<Subgroup> called(String name) {
    String plain = Names.plain(name);
    return Stream.of(values()).filter(group -> group.words.matcher(plain).matches()).findFirst();
  }

  /** Those that a title or a heading speaks of. Short codes count only alone. */
  public static Set<Subgroup> within(String title) {
    return Stream.concat(
            Stream.of(title), Headings.words(title).stream().filter(word -> word.length() > 2))
        .flatMap(word -> called(word).stream())
        .collect(toSet());
  }

  /** Whether one name is that of men and the other, alike otherwise, that of women. */
  public static boolean areTheSexes(List<String> names) {
    if (names.size() != 2) {
      return false;
    }
    Set<Set<Subgroup>> groups = names.stream().map(Subgroup::within).collect(toSet());
    return groups.equals(Set.of(Set.of(MALE), Set.of(FEMALE)))
        && otherWords(names.get(0)).equals(otherWords(names.get(1)));
  }

  private static List<String> otherWords(String name) {
    return Headings.words(name).stream().filter(word -> called(word).isEmpty()).toList();
  }

  public static boolean isEveryone(String name) {
    return called(name).equals(Optional.of(EVERYONE));
  }
}
