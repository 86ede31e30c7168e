package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.Plugins;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which format reads a file, or why none can. */
final class Formats {
  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "\\s*+(<\\?xml[^>]*+>\\s*+)?<(!doctype\\s+html|html[\\s>])", Pattern.CASE_INSENSITIVE);

  private Formats() {}

  static Format choose(Input input, @Nullable String name, Plugins plugins) {
    List<Format> candidates =
        name == null ? plugins.all(Format.class) : List.of(plugins.named(Format.class, name));
    String head = input.head();
    if (head.isBlank() && input.text().isBlank()) {
      throw new InputException(
          input.line(0), "the file is empty", "Check that it was saved or downloaded whole.");
    }
    if (WEB_PAGE.matcher(head).lookingAt()) {
      throw new InputException(
          input.line(0),
          "this is a web page, not a model",
          "A download may have failed. Fetch the raw file again.");
    }
    Format byName = null;
    for (Format format : candidates) {
      Format.Match match = PluginException.guard(format, input.line(0), () -> format.match(input));
      if (match == Format.Match.BY_CONTENT) {
        return format;
      }
      if (byName == null && (match == Format.Match.BY_NAME || name != null)) {
        byName = format;
      }
    }
    if (head.indexOf(0) >= 0) {
      throw new InputException(
          input.line(0),
          "the file is binary, not text",
          "If it is an archive, unpack it. If it is from an office program, save it as plain text."
              + " If it is UTF-16 without a byte order mark, give "
              + Option.mention("encoding", "UTF-16LE")
              + " or UTF-16BE.");
    }
    if (byName == null) {
      // Decode first: a wrong encoding is the better error, if there is one.
      var unused = input.text();
      String hint =
          candidates.stream()
              .flatMap(f -> PluginException.guard(f, input.line(0), () -> f.role(input)).stream())
              .filter(role -> !role.equals(Format.COMPANION))
              .map(
                  role ->
                      "If it goes with a model, name the model, and give this file with an option"
                          + " such as "
                          + Option.mention(role)
                          + ".\n")
              .findFirst()
              .orElse("");
      throw new InputException(
          input.line(0),
          "the format cannot be told from the file's content or name",
          hint
              + "Convert it to a format that Inquest reads or, if it is in one, name that with "
              + Option.mention("input-format")
              + ": "
              + candidates.stream().map(Format::name).sorted().collect(Collectors.joining(", "))
              + ". A .dpi file starts with a line 'logic: NAME'.");
    }
    return byName;
  }
}
