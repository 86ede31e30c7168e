package dev.inquest.workflow.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, and returns when it is on the disk. */
public final class WholeFile {
  private WholeFile() {}

  /**
   * A file that is replaced keeps its permissions, and the symbolic links to it.
   *
   * @throws FileAlreadyExistsException if there is a file, and it may not be replaced
   */
  public static void write(Path path, byte[] content, boolean overwrite) throws IOException {
    boolean replacing = overwrite && Files.exists(path);
    Path target = replacing ? path.toRealPath() : path.toAbsolutePath();
    Path draft =
        target.resolveSibling(
            ".inquest-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      try (channel) {
        if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(true);
      }
      if (overwrite) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        publish(draft, target);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException e) {
      // Not every system can sync a folder. The file is whole either way.
    }
  }

  /** A rename would replace a file that has appeared meanwhile; a link fails instead. */
  private static void publish(Path draft, Path target) throws IOException {
    try {
      Files.createLink(target, draft);
    } catch (UnsupportedOperationException | FileSystemException e) {
      // Not every file system has links. This too refuses a file that exists.
      Files.move(draft, target);
    }
  }

  /** Says in a few words why a file could not be used. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        e instanceof FileSystemException failure && failure.getReason() != null
            ? failure.getReason()
            : e.getMessage());
  }
}
