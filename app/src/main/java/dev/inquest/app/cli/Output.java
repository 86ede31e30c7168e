package dev.inquest.app.cli;

import dev.inquest.app.render.Prose;
import dev.inquest.app.render.Renderer;
import dev.inquest.app.result.Result;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Sends results to standard output, and each warning once to standard error. */
final class Output {
  private final Renderer renderer;
  private final Streams streams;
  private final Set<String> warnings = new LinkedHashSet<>();

  Output(Renderer renderer, Streams streams) {
    this.renderer = renderer;
    this.streams = streams;
  }

  synchronized void warn(String warning) {
    if (warnings.add(warning)) {
      streams.err().println("warning: " + Prose.printable(warning));
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  void show(Result result) {
    result.account().warnings().forEach(this::warn);
    renderer.result(result);
    streams.out().flush();
  }
}
