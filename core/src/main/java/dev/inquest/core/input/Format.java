package dev.inquest.core.input;

import dev.inquest.core.Plugin;
import dev.inquest.core.internal.PluginKind;
import java.util.List;
import java.util.Optional;

/** A kind of file that holds a problem. */
@PluginKind("format")
public interface Format extends Plugin {
  /** The {@link #role} of a file that the format finds by itself, beside another. */
  String COMPANION = "companion";

  /** How sure a format is that a file is its own. The surest format reads the file. */
  enum Match {
    NONE,
    BY_NAME,
    BY_CONTENT
  }

  /** Looks at the name and {@link Input#head()}. It is asked about every file, so it is cheap. */
  Match match(Input input);

  /**
   * Reads a file.
   *
   * @throws dev.inquest.core.InputException if it is malformed
   */
  Document<?> read(Input input, ReadContext context);

  /** Returns the options that it adds to the command line. Formats may share an equal option. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * Tells what a file is that goes with a model, so that the web page can propose its role. Like
   * {@link #match}, it looks only at the name and {@link Input#head()}.
   *
   * @return the name of the one of its {@link #options} that takes such a file, or {@link
   *     #COMPANION}; nothing for a model or a foreign file
   */
  default Optional<String> role(Input input) {
    return Optional.empty();
  }

  /**
   * Returns the files that a file imports, as paths from its folder with {@code /}, so that the web
   * page can tell a model from its parts. It too looks only at {@link Input#head()}.
   */
  default List<String> companions(Input input) {
    return List.of();
  }
}
