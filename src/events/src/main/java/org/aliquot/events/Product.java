package org.aliquot.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This release of Aliquot. */
public final class Product {
  public static final String NAME = "aliquot";

  /**
   * Raised by any change that makes a study give other logs or another beta, so that runs from
   * before and after it are never mixed. {@code StoredFormatsTest} fails until it is.
   */
  static final int RESULTS = 1;

  private Product() {}

  public static String version() {
    try (InputStream in = requireNonNull(Product.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
