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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes files whole, all or none, and returns when they are on the disk. */
public final class WholeFile {
  /** The steps at which a disk can fail, so that a test can make it. */
  interface Disk {
    default void fill(FileChannel draft, ByteBuffer content) throws IOException {
      while (content.hasRemaining()) {
        draft.write(content);
      }
      draft.force(true);
    }

    default void rename(Path draft, Path target) throws IOException {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** A file that waits beside its place, and a second name of the one that it replaces. */
  private record Draft(Path file, Path target, @Nullable Path old) {}

  private final Disk disk;
  private final boolean overwrite;

  /** The drafts and spare names, which go in the end. */
  private final List<Path> temporary = new ArrayList<>();

  private final Deque<Path> newFolders = new ArrayDeque<>();

  WholeFile(Disk disk, boolean overwrite) {
    this.disk = disk;
    this.overwrite = overwrite;
  }

  /**
   * A file that is replaced keeps its permissions, and the symbolic links to it.
   *
   * @throws FileAlreadyExistsException if there is a file, and it may not be replaced
   */
  public static void write(Path path, byte[] content, boolean overwrite) throws IOException {
    new WholeFile(new Disk() {}, overwrite).write(Map.of(path, content), false);
  }

  /**
   * All room on the disk is taken before the first file gets its name. If a later one cannot, the
   * earlier ones are put back; a failure of that is a suppressed exception that names the old
   * content.
   */
  void write(Map<Path, byte[]> files, boolean makeFolders) throws IOException {
    List<Draft> done = new ArrayList<>();
    try {
      List<Draft> drafts = new ArrayList<>();
      for (var file : files.entrySet()) {
        if (makeFolders) {
          makeFolder(file.getKey().toAbsolutePath().getParent());
        }
        drafts.add(draft(file.getKey(), file.getValue(), drafts.size() < files.size() - 1));
      }
      for (Draft draft : drafts) {
        if (overwrite) {
          disk.rename(draft.file(), draft.target());
        } else {
          publish(draft.file(), draft.target());
        }
        done.add(draft);
      }
      newFolders.clear();
    } catch (IOException e) {
      done.forEach(draft -> undo(draft, e));
      throw e;
    } finally {
      Stream.concat(temporary.stream(), newFolders.stream())
          .forEach(path -> path.toFile().delete());
    }
    for (Draft draft : done) {
      try (FileChannel folder = FileChannel.open(draft.target().resolveSibling("."))) {
        folder.force(true);
      } catch (IOException e) {
        // Not every system can sync a folder. The file is whole either way.
      }
    }
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.exists(folder)) {
      makeFolder(folder.getParent());
      newFolders.push(Files.createDirectory(folder));
    }
  }

  private Draft draft(Path path, byte[] content, boolean undoable) throws IOException {
    boolean replacing = overwrite && Files.exists(path);
    Path target = replacing ? path.toRealPath() : path.toAbsolutePath();
    Path draft = spareName(target);
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      disk.fill(channel, ByteBuffer.wrap(content));
    }
    if (!replacing || !undoable) {
      return new Draft(draft, target, null);
    }
    Path old = spareName(target);
    try {
      Files.createLink(old, target);
    } catch (UnsupportedOperationException | FileSystemException e) {
      Files.copy(target, old, StandardCopyOption.COPY_ATTRIBUTES);
    }
    return new Draft(draft, target, old);
  }

  private Path spareName(Path beside) {
    Path name =
        beside.resolveSibling(
            ".inquest-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    temporary.add(name);
    return name;
  }

  private void undo(Draft draft, IOException failure) {
    Path old = draft.old();
    try {
      if (old == null) {
        Files.delete(draft.target());
      } else {
        disk.rename(old, draft.target());
      }
    } catch (IOException e) {
      temporary.remove(old);
      String kept = old == null ? "" : "; its old content is in " + old;
      failure.addSuppressed(
          new IOException(draft.target() + " is already written" + kept + ".", e));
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
