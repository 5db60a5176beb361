package org.aliquot.model;

/** A fault in a modeller's own code, which is its cause. */
public final class ExtensionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ExtensionException(String name, int day, Throwable cause) {
    super("the extension \"" + name + "\" failed on day " + day + ": " + cause, cause);
  }
}
