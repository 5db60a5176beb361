package org.aliquot.events;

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
}
