package org.aliquot.data.network;

import java.util.Set;
import java.util.function.BiFunction;
import org.aliquot.input.BadInputException;

/** Hears the people and links of a network file. A blank is a value that the file does not give. */
public interface NetworkListener {
  /** Each {@code refuse} makes the refusal of one of the values, given its name and the reason. */
  void person(
      String id,
      String age,
      String household,
      BiFunction<String, String, BadInputException> refuse);

  void link(
      String source,
      String target,
      String layer,
      BiFunction<String, String, BadInputException> refuse);

  /** The ids of everyone, if a table of people has been read; else none. */
  Set<String> listed();

  /**
   * The first person may be a header, and {@code question} is to be asked if they have no links.
   */
  void doubtFirstPerson(BadInputException question);
}
