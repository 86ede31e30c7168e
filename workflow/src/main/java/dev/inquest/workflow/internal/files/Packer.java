package dev.inquest.workflow.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

/** Packs a file as its name asks. */
public final class Packer {
  /** Higher presets take several times as long and as much memory, for little gain. */
  private static final int PRESET = 3;

  private Packer() {}

  public static byte[] pack(byte[] content, Path target) {
    String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = packing(name, packed, content.length)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Returns a zip archive of files by their relative paths. */
  public static byte[] zip(Map<Path, byte[]> files) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (var file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey().toString().replace(File.separatorChar, '/'));
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // The same repair, the same bytes.
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static OutputStream packing(String name, OutputStream out, int size) throws IOException {
    if (name.endsWith(".gz")) {
      return new GZIPOutputStream(out);
    }
    if (name.endsWith(".xz")) {
      return new XZOutputStream(out, new LZMA2Options(PRESET));
    }
    return name.endsWith(".lzma") ? new LZMAOutputStream(out, new LZMA2Options(PRESET), size) : out;
  }
}
