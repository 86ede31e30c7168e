package dev.inquest.workflow;

import dev.inquest.core.Dpi;
import dev.inquest.core.input.Document;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.internal.input.AcceptedNames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A problem that a {@link ModelLoader} has read, and whose repair can be read in the same way.
 * Immutable.
 */
public final class LoadedModel<S> {
  final Origin origin;
  private final Document<S> document;
  private final Dpi<S> dpi;
  private final List<String> warnings;
  private final Duration loadTime;

  LoadedModel(
      Document<S> document, Dpi<S> dpi, Origin origin, List<String> warnings, Duration loadTime) {
    this.document = document;
    this.dpi = dpi;
    this.origin = origin;
    this.warnings = warnings;
    this.loadTime = loadTime;
  }

  public Dpi<S> dpi() {
    return dpi;
  }

  public Document<S> document() {
    return document;
  }

  /** Returns the name of the file that holds the suspects. */
  public String title() {
    return String.valueOf(document.subject().path().getFileName());
  }

  /** Returns the warnings about the files. Every report repeats them. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns this model with further warnings, which come first. */
  public LoadedModel<S> withWarnings(List<String> more) {
    List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
    return new LoadedModel<>(document, dpi, origin, all, loadTime);
  }

  /** Returns this model after {@link Diagnoser#settleExpectations}, with the warnings of that. */
  public LoadedModel<S> withExpectationsSettled(Settings settings) {
    List<String> all = new ArrayList<>(warnings);
    Dpi<S> settled = Diagnoser.settleExpectations(dpi, settings, all::add);
    return new LoadedModel<>(document, settled, origin, List.copyOf(all), loadTime);
  }

  /**
   * Returns this model with more symptoms {@linkplain Dpi#accepted accepted}. A subject that it
   * lacks gets a warning.
   */
  public LoadedModel<S> withAccepted(List<String> subjects) {
    if (dpi.accepted().containsAll(subjects)) {
      return this;
    }
    List<String> all = new ArrayList<>(warnings);
    Dpi.Builder<S> builder = dpi.toBuilder();
    subjects.forEach(subject -> AcceptedNames.accept(builder, subject, all::add));
    return new LoadedModel<>(document, builder.build(), origin, List.copyOf(all), loadTime);
  }

  public Duration loadTime() {
    return loadTime;
  }
}
