package org.aliquot.report.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Takes out of a workbook the time at which it was written, for which fastexcel has no option. */
final class UndatedWorkbook {
  private static final String PROPERTIES = "docProps/core.xml";

  /** A zip entry must have a time, which it states on the local clock. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

  private UndatedWorkbook() {}

  /** The sheets are not packed again, and {@code out} stays open. */
  static void copy(Path workbook, OutputStream out) throws IOException {
    ZipArchiveOutputStream copy = new ZipArchiveOutputStream(out);
    try (ZipFile parts = ZipFile.builder().setPath(workbook).get()) {
      for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part.getName());
        entry.setTime(ENTRY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setMethod(part.getMethod());
        if (part.getName().equals(PROPERTIES)) {
          copy.putArchiveEntry(entry);
          copy.write(
              new String(parts.getInputStream(part).readAllBytes(), UTF_8)
                  .replaceFirst("<dcterms:created.*</dcterms:created>", "")
                  .getBytes(UTF_8));
          copy.closeArchiveEntry();
        } else {
          entry.setCrc(part.getCrc());
          entry.setSize(part.getSize());
          entry.setCompressedSize(part.getCompressedSize());
          copy.addRawArchiveEntry(entry, parts.getRawInputStream(part));
        }
      }
    }
    copy.finish();
  }
}
