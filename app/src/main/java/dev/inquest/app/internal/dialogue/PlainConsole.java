package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.timeout.Timeouts;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;

/** Reads lines from a pipe, or from a terminal without line editing. */
public final class PlainConsole implements Console {
  private final BufferedReader in;
  private final PrintWriter out;
  private final boolean echo;
  private final Cancellation interrupt;

  /** With {@code echo}, it repeats each line, so that the record of a piped dialogue reads well. */
  public PlainConsole(BufferedReader in, PrintWriter out, boolean echo, Cancellation interrupt) {
    this.in = in;
    this.out = out;
    this.echo = echo;
    this.interrupt = interrupt;
  }

  @Override
  public Optional<String> read(String prompt) {
    out.print(prompt);
    out.flush();
    Optional<String> line;
    try {
      line = Timeouts.await(this::readLine, interrupt);
    } catch (CancelledException e) {
      line = Optional.empty();
    }
    if (echo || line.isEmpty()) {
      out.println(Prose.printable(line.orElse("")));
    }
    return line;
  }

  private Optional<String> readLine() {
    try {
      return Optional.ofNullable(in.readLine());
    } catch (IOException e) {
      // A terminal that has gone away is the end of input.
      return Optional.empty();
    }
  }
}
