package dev.inquest.workflow.internal.files;

import dev.inquest.core.InputException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Unpacks gzip, xz and lzma within a limit. */
public final class PackedBytes {
  private static final int DICTIONARY_LIMIT_KIB = 256 << 10;
  private static final int KEPT_UNMEASURED = 4 << 20;
  private static final byte[] GZIP = {0x1F, (byte) 0x8B};
  private static final byte[] XZ = {(byte) 0xFD, '7', 'z', 'X', 'Z', 0};
  private static final byte[] LZMA = {0x5D, 0, 0};

  private PackedBytes() {}

  /**
   * Returns the content of a file that may be packed; nothing if it unpacks to more than the limit.
   *
   * @throws InputException if it is damaged
   */
  public static Optional<byte[]> unpack(byte[] stored, int limit) {
    // The content decides, since browsers often unpack a download and keep its name.
    if (!startsWith(stored, GZIP) && !startsWith(stored, XZ) && !startsWith(stored, LZMA)) {
      return Optional.of(stored);
    }
    try {
      return unpacked(stored, limit);
    } catch (MemoryLimitException e) {
      throw new InputException(
          "unpacking the file needs more than " + (DICTIONARY_LIMIT_KIB >> 10) + " MiB of memory",
          "Unpack it yourself and name the result.");
    } catch (IOException e) {
      throw new InputException(
          "the compressed file is damaged or cut short", "Download or compress it again.");
    }
  }

  /** A large file is measured before it is kept, so that refusing it takes no memory. */
  private static Optional<byte[]> unpacked(byte[] stored, int limit) throws IOException {
    long size;
    try (InputStream in = unpacking(stored)) {
      byte[] start = in.readNBytes(KEPT_UNMEASURED);
      size = start.length;
      byte[] waste = new byte[1 << 16];
      for (int read = 0; read >= 0 && size <= limit; read = in.read(waste)) {
        size += read;
      }
      if (size > limit || size == start.length) {
        return size > limit ? Optional.empty() : Optional.of(start);
      }
    }
    byte[] content = new byte[(int) size];
    try (DataInputStream in = new DataInputStream(unpacking(stored))) {
      in.readFully(content);
    }
    return Optional.of(content);
  }

  private static InputStream unpacking(byte[] stored) throws IOException {
    InputStream in = new ByteArrayInputStream(stored);
    if (startsWith(stored, GZIP)) {
      return new GZIPInputStream(in, 1 << 16);
    }
    return startsWith(stored, XZ)
        ? new XZInputStream(in, DICTIONARY_LIMIT_KIB)
        : new LZMAInputStream(in, DICTIONARY_LIMIT_KIB);
  }

  private static boolean startsWith(byte[] bytes, byte[] magic) {
    return bytes.length >= magic.length
        && Arrays.equals(bytes, 0, magic.length, magic, 0, magic.length);
  }
}
