package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Option;
import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** The patterns of one option. Each is the path of a file or folder, or a glob for a path's end. */
final class FilePatterns {
  private final String option;
  private final List<String> patterns;
  private final Map<String, Boolean> verdicts = new HashMap<>();

  FilePatterns(String option, List<String> patterns) {
    this.option = option;
    this.patterns = patterns;
  }

  boolean match(String file) {
    return !patterns.isEmpty()
        && verdicts.computeIfAbsent(
            file, unused -> patterns.stream().anyMatch(pattern -> matches(pattern, file)));
  }

  /** A pattern that matches nothing is a typo, and would have another problem diagnosed. */
  void refuseUnmatched(Collection<String> files) {
    for (String pattern : patterns) {
      if (files.stream().noneMatch(file -> matches(pattern, file))) {
        throw new InputException(
            Option.mention(option) + " matches no file of the model with '" + pattern + "'",
            "Its files are: " + String.join(", ", files) + ".");
      }
    }
  }

  private boolean matches(String pattern, String file) {
    Path path = Path.of(file).toAbsolutePath().normalize();
    String whole = new File(new File(pattern).toURI().normalize()).getPath();
    if (!pattern.isEmpty() && (path + File.separator).startsWith(whole + File.separator)) {
      return true;
    }
    PathMatcher end = glob(pattern);
    int names = path.getNameCount();
    return IntStream.range(0, names).anyMatch(i -> end.matches(path.subpath(i, names)))
        || ((pattern.startsWith(".") || new File(pattern).isAbsolute())
            && glob(whole).matches(path));
  }

  private PathMatcher glob(String pattern) {
    try {
      return FileSystems.getDefault()
          .getPathMatcher("glob:" + pattern.replace(File.separatorChar, '/'));
    } catch (PatternSyntaxException e) {
      throw new InputException(
          Option.mention(option) + " has the malformed pattern '" + pattern + "'",
          "Close each [ and {. Use * within a name, and ** across folders.");
    }
  }
}
