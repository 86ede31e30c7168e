package dev.inquest.core.input;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugins;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import java.nio.file.Path;
import java.util.List;

/** What a format may use while it reads one file of a problem. */
public interface ReadContext {
  /** Returns the one syntax that all files of this problem share. Background files come first. */
  <S> Syntax<S> syntax(Logic<S> logic);

  /** Tells the file that the user wants debugged from a background or an included one. */
  boolean isMain();

  /** Returns the files that the user gave as background, whether or not they are read yet. */
  default List<Path> backgrounds() {
    return List.of();
  }

  /**
   * Tells whether the sentences of an imported or included file are suspects.
   *
   * @param file as {@link Input#name()} has it
   * @param otherwise the answer if the user's patterns do not name the file
   */
  default boolean holdsSuspects(String file, boolean otherwise) {
    return otherwise;
  }

  /** Tells whether imports are suspects by default, as when all that is new is suspected. */
  default boolean suspectsImports() {
    return false;
  }

  /** Returns the values given for an option; "true" for a switch that is on. */
  List<String> values(Option option);

  /**
   * Tells whether an option is given, which counts as using it. Only where a background or included
   * file asks about an option with values must some file still take those {@link #values}.
   */
  default boolean isGiven(Option option) {
    return !values(option).isEmpty();
  }

  /**
   * Opens another file. A format reads files only through this, so that they are unpacked, and
   * confined where the caller wants that.
   *
   * @throws dev.inquest.core.InputException if it is missing or may not be read
   */
  Input open(Path path);

  /** Returns the files that {@link #open} would find in a folder, sorted; none if it is missing. */
  List<Path> list(Path folder);

  /** Reads another file of this problem, in whatever format it has. A file is read only once. */
  Document<?> include(Path path);

  /**
   * Notes that the file itself gives the fault probability of the sentences at this place, so that
   * no estimate replaces it where it equals the default. Line 0 stands for the whole file.
   */
  default void probabilityStatedAt(Source place) {}

  Plugins plugins();

  /** Returns what a format should {@linkplain Cancellation#check check} in each long loop. */
  default Cancellation cancellation() {
    return Cancellation.NEVER;
  }

  /** Tells the user of something that does not stop the work. */
  void warn(Source source, String message);
}
