package org.aliquot.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Reads a user's file, gzipped or not, in the encodings that editors and spreadsheets save. */
public final class TextFile {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Whole words beyond ASCII are no Western text, and enough for a detector to go by. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F]{4}");

  private static final int SAMPLE_BYTES = 1 << 20;

  private TextFile() {}

  public static String read(Path file, int maxBytes) {
    return decode(bytes(file, maxBytes), null);
  }

  /** One of our own, from beside a class in the jar. */
  public static String resource(Class<?> beside, String name) {
    try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Unpacked, if it is gzipped. The size is checked before any of it is kept. */
  public static byte[] bytes(Path file, int maxBytes) {
    try (InputStream counted = open(file);
        InputStream in = open(file)) {
      return in.readNBytes((int) checkSize(file, counted, 0, maxBytes));
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Reads a stream to its end, and gives its size added to {@code before}. */
  public static long checkSize(Path file, InputStream in, long before, int maxBytes)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = before;
    for (int read = 0; read >= 0; read = in.read(buffer)) {
      size += read;
      if (size > maxBytes) {
        throw new BadInputException(
            file + ": larger than the limit of " + (maxBytes >> 20) + " MB, unpacked");
      }
    }
    return size;
  }

  private static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(Pipes.rereadable(file)));
    try {
      in.mark(2);
      boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return gzipped ? new GZIPInputStream(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Enough to tell one kind of file from another. */
  public static String beginning(Path file, int bytes) {
    try (InputStream in = open(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1)
          .replaceAll("[^\\x01-\\x7F]", "");
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** With a null {@code encoding}, in whichever the bytes suggest. */
  public static String decode(byte[] bytes, @Nullable String encoding) {
    String text = encoding == null ? detect(bytes) : new String(bytes, Charset.forName(encoding));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String detect(byte[] bytes) {
    if (bytes.length >= 2) {
      // Without a mark, UTF-16 shows in the zero byte of a first character that is ASCII.
      if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, codePage(bytes));
    }
  }

  private static Charset codePage(byte[] bytes) {
    byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES));
    if (!OTHER_SCRIPT.matcher(new String(sample, WESTERN)).find()) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }
}
