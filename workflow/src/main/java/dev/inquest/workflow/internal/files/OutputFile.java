package dev.inquest.workflow.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Option;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  public void write(byte[] content) {
    check();
    try {
      WholeFile.write(path, content, overwrite);
    } catch (FileAlreadyExistsException e) {
      throw exists();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /**
   * Writes all the files or none, with the folders that they need. An error is reported at this
   * path, unless it is about one of them.
   */
  public void write(Map<Path, byte[]> files) {
    write(files, new WholeFile.Disk() {});
  }

  void write(Map<Path, byte[]> files, WholeFile.Disk disk) {
    files.keySet().stream()
        .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
        .forEach(file -> new OutputFile(file, overwrite).check());
    try {
      new WholeFile(disk, overwrite).write(files, true);
    } catch (IOException e) {
      if (e.getSuppressed().length == 0) {
        throw unwritable(path, e);
      }
      throw refusal(
          "it cannot be written, nor can all be put back: " + WholeFile.reason(e),
          Stream.of(e.getSuppressed()).map(Throwable::getMessage).collect(Collectors.joining(" ")));
    }
  }

  private InputException exists() {
    return refusal(
        "the file exists, and is left as it is",
        "Name another file, or replace this one by running repair with "
            + Option.mention("force")
            + ".");
  }

  private InputException refusal(String problem, String remedy) {
    return new InputException(Source.of(path.toString()), problem, remedy);
  }

  public static InputException unwritable(Path path, IOException e) {
    return new InputException(
        Source.of(path.toString()),
        "it cannot be written: " + WholeFile.reason(e),
        "Nothing was changed. Check that the disk has room, and that you may write to the folder.");
  }
}
