package dev.inquest.app.internal.live;

import dev.inquest.app.internal.repair.Origin;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.diagnosis.input.Loader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A loaded problem, with what is needed to read its repair in the same way. */
public record Model<S>(Document<S> document, Origin origin, List<String> warnings) {
  /**
   * Reads the origin's file.
   *
   * @throws InputException if it cannot be used
   */
  public static Model<?> load(Loader loader, Origin origin) {
    List<String> warnings = new ArrayList<>();
    Document<?> document = loader.withWarnings(warnings::add).load(origin.file());
    return new Model<>(document, origin, warnings.stream().distinct().toList());
  }

  public Model<S> withWarnings(List<String> more) {
    return new Model<>(document, origin, Stream.concat(more.stream(), warnings.stream()).toList());
  }

  public Dpi<S> dpi() {
    return document.dpi();
  }

  /** Returns the name of the file that holds the suspects. */
  public String title() {
    return String.valueOf(document.subject().path().getFileName());
  }

  /** Returns whether the suspects are the user's own choices, to keep or to give up. */
  public boolean selections() {
    Dpi<S> dpi = dpi();
    return !dpi.knowledge().isEmpty()
        && dpi.knowledge().stream().map(Sentence::formula).allMatch(dpi.syntax()::isSelection);
  }

  /**
   * Returns what makes it the same problem after its file was edited: where that lies, and the test
   * cases. Other observations are another device.
   */
  public Stream<byte[]> identity() {
    Dpi<S> dpi = dpi();
    return Stream.concat(
            Stream.of(
                dpi.logic(), document.subject().path().toAbsolutePath().normalize().toString()),
            dpi.tests().stream()
                .flatMap(test -> test.sentences().stream().map(s -> test.kind() + dpi.text(s))))
        .map(part -> part.getBytes(StandardCharsets.UTF_8));
  }
}
