package org.aliquot.study.json;

/**
 * Where a value was written.
 *
 * @param place a file and line, or a command-line option, for messages
 * @param folder what file names in the value are relative to
 */
public record Origin(String place, String folder) {}
