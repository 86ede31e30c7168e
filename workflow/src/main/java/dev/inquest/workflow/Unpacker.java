package dev.inquest.workflow;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Opener;
import dev.inquest.workflow.internal.files.PackedBytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Unpacks gzip, xz and lzma files on their way from another opener. */
public final class Unpacker implements Opener {
  private static final int LIMIT = 512 << 20;

  private final Opener files;
  private final int limit;

  /** Refuses a file that unpacks to more than 512 MiB. */
  public Unpacker(Opener files) {
    this(files, LIMIT);
  }

  /** Refuses a file that unpacks to more than {@code limit} bytes. */
  public Unpacker(Opener files, int limit) {
    this.files = files;
    this.limit = limit;
  }

  @Override
  public byte[] read(Path path) throws IOException {
    return content(files.read(path));
  }

  @Override
  public byte[] content(byte[] stored) {
    return PackedBytes.unpack(stored, limit)
        .orElseThrow(
            () ->
                new InputException(
                    "the file unpacks to more than " + (limit >> 20) + " MiB",
                    "If it really is that large, unpack it yourself and name the result."));
  }

  @Override
  public List<Path> list(Path folder) throws IOException {
    return files.list(folder);
  }
}
