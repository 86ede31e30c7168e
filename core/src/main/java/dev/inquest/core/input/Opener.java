package dev.inquest.core.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How a loader reaches files. Every file of a problem is read through one of these. */
@FunctionalInterface
public interface Opener {

  /** Returns the content of a file. */
  byte[] read(Path path) throws IOException;

  /** Returns the files in a folder, sorted; none if it is missing. */
  default List<Path> list(Path folder) throws IOException {
    return List.of();
  }

  /** Returns the opener that reads files of up to 1 GiB, and unpacks nothing. */
  static Opener files() {
    return new FileOpener();
  }

  /**
   * Returns an opener that finds {@code content} at {@code path}, to try a file before it is
   * written.
   */
  default Opener with(Path path, byte[] content) {
    Opener others = this;
    Path absolute = path.toAbsolutePath().normalize();
    return new Opener() {
      @Override
      public byte[] read(Path file) throws IOException {
        return file.toAbsolutePath().normalize().equals(absolute) ? content : others.read(file);
      }

      @Override
      public List<Path> list(Path folder) throws IOException {
        return others.list(folder);
      }

      @Override
      public byte[] content(byte[] stored) {
        return others.content(stored);
      }
    };
  }

  /**
   * Returns what {@link #read} would give for a file that stores these bytes. They come from
   * elsewhere, such as version control.
   */
  default byte[] content(byte[] stored) {
    return stored;
  }
}
