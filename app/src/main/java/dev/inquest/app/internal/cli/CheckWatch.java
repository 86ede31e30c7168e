package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.Flags;
import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.workflow.internal.files.FileWatch;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.render.CureProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.render.ResultJson;
import dev.inquest.workflow.internal.result.Cure;
import dev.inquest.workflow.internal.result.Result;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;

/** Checks a model again after each save, until Ctrl-C. */
final class CheckWatch {
  private final ProblemCommand check;
  private final Streams streams;
  private final Cancellation interrupt;
  private final Environment environment;
  private final OutputFormat format;
  private final FileWatch files;
  private List<Symptom> before = List.of();

  CheckWatch(ProblemCommand check, Environment given) {
    this.check = check;
    files = check.files;
    streams = given.streams();
    interrupt = given.interrupt();
    format = check.common.format(true);
    // A save ends the check under way, and each check has the whole time-out.
    Cancellation stop = () -> interrupt.requested() || files.changed();
    environment = new Environment(streams, given.plugins(), stop, () -> Duration.ZERO);
  }

  /** Returns the exit code of the last check. */
  int run() {
    check.checkOptions();
    int code = checkOnce();
    streams.err().println("Watching for the next save. Ctrl-C ends it.");
    // Nobody is left to tell once a pipe is closed.
    while (!streams.out().checkError() && files.awaitSave(interrupt)) {
      if (format != OutputFormat.JSON_LINES) {
        streams.out().println("\n---\n");
      }
      code = checkOnce();
    }
    return code;
  }

  private int checkOnce() {
    Output output = new Output(format, streams);
    try {
      Result<?> result = check.attempt(environment, output);
      if (files.changed()) {
        return ExitCode.UNDECIDED;
      }
      show(result, output);
      return check.exitCode(result);
    } catch (InputException e) {
      if (!files.follows()) {
        throw e;
      }
      return files.changed()
          ? ExitCode.UNDECIDED
          : new Failures(streams, check.common.json, check.common.markdown).input(e);
    }
  }

  private void show(Result<?> result, Output output) {
    Cure cure = Cure.of(before, result);
    PrintWriter out = streams.out();
    if (format == OutputFormat.JSON_LINES) {
      result.account().warnings().forEach(output::warn);
      JsonObject json = ResultJson.of(result.reworded(Flags::in));
      out.println(json.put("cured", CureProse.json(cure.cured())).text(false));
    } else {
      output.show(result);
      if (format == OutputFormat.TEXT && !before.isEmpty()) {
        out.println();
        CureProse.lines(cure, result.account().inconsistency())
            .forEach(line -> out.println(Prose.printable(line)));
      }
    }
    out.flush();
    before = cure.open(before);
  }
}
