package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.Flags;
import dev.inquest.app.internal.text.ProgressLine;
import dev.inquest.app.internal.text.TextRenderer;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends results to standard output, and each warning once to standard error. */
final class Output {
  private final OutputFormat format;
  private final Streams streams;
  private final ProgressLine progress;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final TextRenderer text;
  private @Nullable Result<?> shown;
  private Content.@Nullable Symptoms soFar;
  private boolean ended;

  Output(OutputFormat format, Streams streams) {
    this.format = format;
    this.streams = streams;
    text = new TextRenderer(streams.out());
    progress = new ProgressLine(streams.err(), streams.errorTerminal());
  }

  ProgressLine progress() {
    return progress;
  }

  /** Notes that a dialogue has told this result in its own words. */
  void shown(Result<?> result) {
    shown = result;
  }

  synchronized void warn(String message) {
    String warning = Flags.in(message);
    if (warnings.add(warning)) {
      progress.aside(() -> streams.err().println("warning: " + Prose.printable(warning)));
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Takes what is known of a fault while the work goes on. Plain text shows it at once. */
  synchronized void soFar(Content.Symptoms symptoms) {
    if (ended) {
      return;
    }
    soFar = symptoms;
    if (format == OutputFormat.TEXT) {
      progress.aside(
          () -> {
            text.soFar(symptoms);
            streams.out().flush();
          });
    }
  }

  /** Ignores any more of that from work that was given up, and returns the latest. */
  synchronized Optional<Content.Symptoms> abandon() {
    ended = true;
    return Optional.ofNullable(soFar);
  }

  void show(Result<?> result) {
    progress.close();
    result.account().warnings().forEach(this::warn);
    if (soFar != null && format == OutputFormat.TEXT) {
      text.result(result.reworded(Flags::in));
    } else if (!result.equals(shown)) {
      format.write(result.reworded(Flags::in), streams.out());
    }
    streams.out().flush();
  }
}
