package org.aliquot.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import org.aliquot.input.TextFile;

/** This release of Aliquot. */
public final class Product {
  public static final String NAME = "aliquot";

  /**
   * Raised by any change that makes a study give other logs or another beta, so that runs from
   * before and after it are never mixed. {@code StoredFormatsTest} fails until it is.
   */
  public static final int RESULTS = 3;

  private Product() {}

  public static String version() {
    return TextFile.resource(Product.class, "version.txt").strip();
  }

  /** A short name for some values, which also changes with any correction of the model. */
  public static String fingerprint(Object... values) {
    return fingerprintUnder(RESULTS, List.of(values));
  }

  /** As a release with this {@link #RESULTS} named them. */
  public static String fingerprintUnder(int results, List<?> values) {
    return UUID.nameUUIDFromBytes((values + " " + results).getBytes(UTF_8)).toString();
  }
}
