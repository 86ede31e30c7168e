package dev.inquest.core.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A problem as read from a file, which can be written again without its faulty sentences. */
public interface Document<S> {
  Dpi<S> dpi();

  /** Returns the file that holds the suspects, and that a repair writes again. */
  Input subject();

  /** Returns the file that a repair of these suspects writes, where suspects lie in several. */
  default Input subject(Set<String> removed) {
    return subject();
  }

  /**
   * Returns the content of {@link #subject(Set)} with some suspects taken out and some sentences
   * put in, and as little else changed as the format allows. It writes no file.
   *
   * @param removed ids of suspects
   * @param target where the result will lie, so that relative paths in it can be kept right
   * @throws dev.inquest.core.InputException if the format cannot express the change
   */
  byte[] rewrite(Set<String> removed, List<S> added, Path target);

  /**
   * Returns the new content of each file that changes. A replacement stands where the old sentence
   * stood, with its label, annotations and comments. By default it is added like any sentence.
   *
   * @param target gives for each of the input's files where its result will lie
   * @throws dev.inquest.core.InputException if the format cannot express the change
   */
  default Map<Input, byte[]> amend(Amendment<S> amendment, Function<Input, Path> target) {
    Input file = subject(amendment.removed());
    return Map.of(file, rewrite(amendment.removed(), amendment.incoming(), target.apply(file)));
  }

  /** Says in a sentence how a trusted sentence can be made a suspect, if an option does that. */
  default Optional<String> howToSuspect(Sentence<S> trusted) {
    return Optional.empty();
  }

  /**
   * Returns trusted sentences that may be out of date, with a warning for a fault that needs one.
   */
  default Map<Sentence<S>, String> caveats() {
    return Map.of();
  }

  /**
   * Returns the values that options need so that a repair is read from its file, where the suspects
   * came from an option and not from a file.
   */
  default Map<Option, List<String>> optionsToRead(Path repaired) {
    return Map.of();
  }
}
