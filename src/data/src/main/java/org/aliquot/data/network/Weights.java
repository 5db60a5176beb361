package org.aliquot.data.network;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;

/**
 * The weights of a file's links. A pair with a weight of 0 is no link, and all others count alike.
 */
final class Weights {
  private static final Pattern PLAIN_NAME =
      Pattern.compile("(edge|link|tie|contact)?(weights?|wt|w|wgt)");
  private static final Pattern OTHER_NAME =
      Pattern.compile(
          "(edge|link|tie|contact|total|sum|mean|n|num|no|(number|no)of)?"
              + "(weight|value|count|n|freq|frequency|strength|intensity|dur|duration|contact|interaction"
              + "|encounter|hour|minute|second|prob|probability|poid|peso|gewicht)s?"
              + "(in)?(s|secs?|seconds|mins?|minutes|h|hrs?|hours|perday)?");
  private static final Pattern ZERO = Pattern.compile("[-+]?[.,]?0[0.,:]*([eE][-+]?\\d+)?");

  private final String name;
  private final String doubt;
  private String first = "";
  private boolean differ;
  private long zeros;

  /** {@code doubt} says what to do if these are no weights; empty if they plainly are. */
  Weights(String name, String doubt) {
    this.name = name;
    this.doubt = doubt;
  }

  static Weights named(String name) {
    return new Weights(
        name,
        PLAIN_NAME.matcher(Names.plain(name)).matches()
            ? ""
            : "if they did meet, give it another name");
  }

  /** Which of these names is most plainly a weight's, or -1. */
  static int among(List<String> names) {
    for (Pattern pattern : List.of(PLAIN_NAME, OTHER_NAME)) {
      for (int i = 0; i < names.size(); i++) {
        if (pattern.matcher(Names.plain(names.get(i))).matches()) {
          return i;
        }
      }
    }
    return -1;
  }

  static boolean isZero(String cell) {
    // Most weights fail on their first digit, which is quicker than the pattern.
    return !cell.isEmpty() && cell.charAt(0) <= '0' && ZERO.matcher(cell).matches();
  }

  /** Takes note of one pair's weight, which may be blank. */
  boolean isLink(String weight) {
    if (isZero(weight)) {
      zeros++;
      return false;
    }
    if (first.isEmpty()) {
      first = weight;
    } else if (!differ) {
      differ = !weight.isEmpty() && !weight.equals(first);
    }
    return true;
  }

  String note() {
    return zeros == 0 ? "" : "; " + Digits.count(zeros, "more has", "more have") + " 0 for " + name;
  }

  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (zeros > 0 && !doubt.isEmpty()) {
      cautions.add(
          String.format(
              "%s was taken as a weight, so %s not linked; %s",
              name, Digits.count(zeros, "pair with 0 there is", "pairs with 0 there are"), doubt));
    }
    if (differ) {
      cautions.add(
          "links have no weights in this model, so all count alike whatever "
              + name
              + " says; delete those too slight to pass on an infection, and then the weights");
    }
    return cautions;
  }
}
