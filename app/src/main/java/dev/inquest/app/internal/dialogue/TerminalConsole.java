package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.workflow.timeout.Timeouts;
import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads lines with editing, history and completion. No other class loads JLine. */
public final class TerminalConsole implements Console {
  private final Terminal terminal;
  private final LineReader reader;
  private final Cancellation interrupt;
  private final boolean colour;

  private TerminalConsole(
      Terminal terminal, Completions completions, Cancellation interrupt, boolean colour) {
    this.terminal = terminal;
    this.interrupt = interrupt;
    this.colour = colour;
    // Quotes, '!' and '\' belong to the sentence, not to the line editor.
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(new char[0]))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.BRACKETED_PASTE, false)
            .completer(
                (unused, line, candidates) ->
                    completions
                        .of(
                            line.line().substring(0, line.cursor() - line.wordCursor()),
                            line.word().substring(0, line.wordCursor()))
                        .forEach(word -> candidates.add(new Candidate(word))))
            .build();
    if (!colour) {
      for (String style :
          List.of(
              LineReader.COMPLETION_STYLE_STARTING,
              LineReader.COMPLETION_STYLE_LIST_STARTING,
              LineReader.COMPLETION_STYLE_BACKGROUND,
              LineReader.COMPLETION_STYLE_LIST_BACKGROUND)) {
        reader.setVariable(style, "");
      }
    }
  }

  /**
   * Takes over the process's terminal, if it can edit lines.
   *
   * @param stop is run on Ctrl-C while no line is being read
   */
  public static Optional<Console> open(
      Dpi<?> dpi, Cancellation interrupt, Runnable stop, boolean colour) {
    try {
      // With stty, no native library has to be unpacked.
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              .providers("exec,jni")
              .ffm(false)
              .dumb(false)
              .graphemeCluster(false)
              .nativeSignals(false)
              .encoding(StandardCharsets.UTF_8)
              .build();
      terminal.handle(Terminal.Signal.INT, signal -> stop.run());
      return Optional.of(new TerminalConsole(terminal, new Completions(dpi), interrupt, colour));
    } catch (IOException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> read(String prompt) {
    String shown = colour ? "\u001B[36m" + prompt + "\u001B[0m" : prompt;
    try {
      return Optional.of(Timeouts.await(() -> reader.readLine(shown), interrupt));
    } catch (UserInterruptException | EndOfFileException | CancelledException | IOError e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException | IOError e) {
      // A terminal that has gone away needs no resetting.
    }
  }
}
