package dev.inquest.app.repair;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written whole or not at all, and that replaces another only if it may. */
public record OutputFile(Path path, boolean overwrite) {
  /**
   * Finds early what would keep the file from being written.
   *
   * @throws InputException if there is something
   */
  public void check() {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("this is a folder or a device", "Name a file.");
    }
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      if (!overwrite) {
        throw exists();
      }
      if (!Files.exists(path)) {
        throw refusal("this is a link that leads nowhere", "Remove it, or name another file.");
      }
      if (!Files.isWritable(path)) {
        throw refusal("the file is read-only", "Make it writable, or name another file.");
      }
    } else if (!Files.isDirectory(path.toAbsolutePath().resolveSibling("."))) {
      throw refusal("its folder does not exist", "Make the folder, or name another file.");
    }
  }

  void write(byte[] content) {
    check();
    try {
      boolean replacing = overwrite && Files.exists(path);
      Path real = replacing ? path.toRealPath() : path;
      Path temporary =
          real.resolveSibling(
              ".inquest-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
      FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      try {
        try (channel) {
          if (replacing && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
          }
          ByteBuffer rest = ByteBuffer.wrap(content);
          while (rest.hasRemaining()) {
            channel.write(rest);
          }
          channel.force(true);
        }
        if (replacing) {
          Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
        } else {
          publish(temporary);
        }
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (FileAlreadyExistsException e) {
      throw exists();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** A rename would replace a file that has appeared meanwhile; a link fails instead. */
  private void publish(Path temporary) throws IOException {
    try {
      Files.createLink(path, temporary);
    } catch (UnsupportedOperationException | FileSystemException e) {
      // Not every file system has links. This too refuses a file that exists.
      Files.move(temporary, path);
    }
  }

  private InputException exists() {
    return refusal(
        "the file exists, and is left as it is",
        "Name another file, or replace this one with 'inquest repair --force'.");
  }

  private InputException refusal(String problem, String remedy) {
    return new InputException(Source.of(path.toString()), problem, remedy);
  }

  static InputException unwritable(Path path, IOException e) {
    String reason =
        e instanceof AccessDeniedException
            ? "permission denied"
            : e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return new InputException(
        Source.of(path.toString()),
        "it cannot be written" + (reason == null ? "" : ": " + reason),
        "Nothing was changed. Check that the disk has room, and that you may write to the folder.");
  }
}
