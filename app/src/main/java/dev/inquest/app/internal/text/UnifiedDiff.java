package dev.inquest.app.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.workflow.ChangedFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A repair as a patch for {@code git apply}. It is made of the files' own bytes, each read as one
 * character, so that any encoding and any line end come through.
 */
public final class UnifiedDiff {
  private static final int CONTEXT = 3;

  private UnifiedDiff() {}

  /**
   * Names the files from a folder. A "diff --git" line would make git start at its root instead.
   */
  public static byte[] of(List<ChangedFile> files, Path folder, Consumer<String> warnings) {
    StringBuilder patch = new StringBuilder();
    for (ChangedFile file : files) {
      String name = name(file.input(), folder);
      if (name.startsWith("../")) {
        warnings.accept(
            name + ": This lies outside the working folder, so 'git apply' needs --unsafe-paths.");
      }
      List<String> old = lines(file.input().bytes());
      var edits = DiffUtils.diff(old, lines(file.content()));
      List<String> lines =
          UnifiedDiffUtils.generateUnifiedDiff(
              quoted("a/" + name), quoted("b/" + name), old, edits, CONTEXT);
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        patch.append(line);
        if (i < 2 || line.startsWith("@@")) {
          patch.append('\n');
        } else if (!line.endsWith("\n")) {
          patch.append("\n\\ No newline at end of file\n");
        }
      }
    }
    return patch.toString().getBytes(ISO_8859_1);
  }

  private static List<String> lines(byte[] content) {
    return content.length == 0
        ? List.of()
        : List.of(new String(content, ISO_8859_1).split("(?<=\n)"));
  }

  /** Git follows no link, so the name is that of the file itself. */
  private static String name(Input input, Path folder) {
    try {
      Path file = input.path().toRealPath();
      if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), input.bytes())) {
        throw noPatch(input, "it is packed, or has changed since it was read");
      }
      return folder.toRealPath().relativize(file).toString().replace(File.separatorChar, '/');
    } catch (IOException e) {
      throw noPatch(input, "it is no file that can be read again");
    }
  }

  private static InputException noPatch(Input input, String why) {
    return new InputException(
        input.line(0),
        "no diff would apply to this file: " + why,
        "Write the repair with --output or --in-place.");
  }

  /** Quotes a name as C does, unless it is plain. */
  private static String quoted(String name) {
    if (name.matches("[!-~&&[^\"\\\\]]+")) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : name.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b <= '~' && b != '"' && b != '\\';
      quoted.append(plain ? Character.toString(b) : "\\%03o".formatted(b & 0xff));
    }
    return quoted.append('"').toString();
  }
}
