package org.aliquot.study;

import org.aliquot.input.BadInputException;

/**
 * A value that is in range, but that the simulation cannot honour. The model knows only its key;
 * {@link Setup#explaining} adds the file and the value.
 */
public final class UnworkableSettingException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String path;
  private final String reason;

  public UnworkableSettingException(String path, String reason) {
    super(path + ": " + reason);
    this.path = path;
    this.reason = reason;
  }

  String path() {
    return path;
  }

  String reason() {
    return reason;
  }
}
