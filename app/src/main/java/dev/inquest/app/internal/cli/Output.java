package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.Flags;
import dev.inquest.app.internal.text.ProgressLine;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Result;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends results to standard output, and each warning once to standard error. */
final class Output {
  private final OutputFormat format;
  private final Streams streams;
  private final ProgressLine progress;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Result<?> shown;

  Output(OutputFormat format, Streams streams) {
    this.format = format;
    this.streams = streams;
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

  void show(Result<?> result) {
    progress.close();
    result.account().warnings().forEach(this::warn);
    if (!result.equals(shown)) {
      format.write(result.reworded(Flags::in), streams.out());
    }
    streams.out().flush();
  }
}
