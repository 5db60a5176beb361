package org.aliquot.events.folder;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aliquot.input.BadInputException;

/** One of several equal parts of a study's runs, counted from 1. */
public record Shard(int number, int of) {
  public static final Shard ALL = new Shard(1, 1);

  private static final Pattern TEXT = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");

  public static Shard parse(String text) {
    Matcher parts = TEXT.matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : null;
    if (shard == null || shard.number < 1 || shard.number > shard.of) {
      throw new BadInputException(
          "--shard is " + text + "; allowed: I/N with I from 1 to N, such as 3/10");
    }
    return shard;
  }

  /** Runs are dealt out in turn, so more replicates move no earlier run to another shard. */
  boolean has(int arm, int arms, int replicate) {
    // Each replicate starts one arm further on, or a shard could get all the runs of a slow arm.
    return ((replicate - 1L) * arms + (arm + replicate) % arms) % of == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + of;
  }
}
