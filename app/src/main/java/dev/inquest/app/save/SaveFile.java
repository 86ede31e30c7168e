package dev.inquest.app.save;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.Answer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.List;

/** Keeps an inquiry in a file that is whole at every moment. */
public final class SaveFile<S> {
  private static final long LARGEST = 256L << 20;

  private final Path path;
  private final SavedInquiry<S> saved;
  private byte[] known;

  private SaveFile(Path path, Dpi<S> dpi) {
    this.path = path;
    known = content();
    saved =
        known.length == 0
            ? new SavedInquiry<>(dpi)
            : SavedInquiry.read(dpi, known, path.toString());
  }

  /**
   * Reads the file. One that is missing or empty is written at once, so that a place that cannot be
   * written costs no answer.
   *
   * @throws InputException if it cannot be read, understood or written
   */
  public static <S> SaveFile<S> open(Path path, Dpi<S> dpi) {
    SaveFile<S> file = new SaveFile<>(path, dpi);
    if (file.known.length == 0) {
      file.save(List.of());
    }
    return file;
  }

  public SavedInquiry<S> saved() {
    return saved;
  }

  /**
   * Replaces the file's answers, and returns when they are on the disk.
   *
   * @throws InputException if that fails; the file is then as it was
   */
  public void save(List<Answer<S>> answers) {
    if (!Arrays.equals(content(), known) && Files.exists(path)) {
      throw error(
          "another program has changed this file, so the last reply was not saved",
          "Run one inquiry at a time on it. Start again to go on from what it holds now.");
    }
    byte[] content = saved.write(answers);
    try {
      replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
    } catch (IOException e) {
      throw error(
          "the inquiry cannot be saved: " + reason(e),
          (known.length == 0 ? "" : "The file is whole, and holds all but the last reply. ")
              + "Make sure that its folder exists, may be written and has room, then start again.");
    }
    known = content;
  }

  private byte[] content() {
    try {
      if (!Files.exists(path)) {
        return new byte[0];
      }
      if (!Files.isRegularFile(path) || Files.size(path) > LARGEST) {
        throw error("this is no saved inquiry", "Name a new file, or one that Inquest has saved.");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw error(
          "the saved inquiry cannot be read: " + reason(e),
          "Check its permissions, or name another file.");
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path draft =
        target.resolveSibling(
            ".inquest-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException e) {
      // Not every system can sync a folder. The file is whole either way.
    }
  }

  private static String reason(IOException e) {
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

  private InputException error(String problem, String remedy) {
    return new InputException(Source.of(path.toString()), problem, remedy);
  }
}
