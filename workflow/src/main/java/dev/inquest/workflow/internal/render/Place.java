package dev.inquest.workflow.internal.render;

import dev.inquest.core.Source;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A place in a file, as a pull request names it.
 *
 * @param path from the working folder, with slashes; absolute if the file lies outside it
 * @param line 0 where it is not known
 */
record Place(String path, boolean relative, int line) {
  /** Returns nothing for a source that is no file, such as an option. */
  static Optional<Place> of(Source source) {
    try {
      Path file = Path.of(source.file());
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      // Version control knows a file by its own path, and not by a link's.
      Path real = file.toRealPath();
      Path folder = Path.of("").toRealPath();
      boolean within = real.startsWith(folder);
      String path = (within ? folder.relativize(real) : real).toString();
      return Optional.of(new Place(path.replace(File.separatorChar, '/'), within, source.line()));
    } catch (InvalidPathException | IOException e) {
      return Optional.empty();
    }
  }

  static String shown(Source source) {
    return of(source).map(place -> new Source(place.path, place.line)).orElse(source).toString();
  }

  String uri() {
    return relative
        ? URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/")
        : Path.of(path).toUri().toASCIIString();
  }
}
