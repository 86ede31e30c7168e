package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.Flags;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.render.Markdown;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.render.ResultJunit;
import dev.inquest.workflow.internal.render.ResultSarif;
import dev.inquest.workflow.internal.result.FailureMessage;
import java.util.List;
import picocli.CommandLine;

/** Reports why a command failed, and gives the exit code for it. */
final class Failures {
  private final Streams streams;
  private final boolean json;
  private final boolean markdown;
  private final boolean sarif;
  private final boolean junit;

  Failures(Streams streams, List<String> args) {
    this(
        streams,
        args.contains("--json"),
        args.contains("--markdown"),
        args.contains("--sarif"),
        args.contains("--junit"));
  }

  Failures(Streams streams, boolean json, boolean markdown) {
    this(streams, json, markdown, false, false);
  }

  private Failures(Streams streams, boolean json, boolean markdown, boolean sarif, boolean junit) {
    this.streams = streams;
    this.json = json;
    this.markdown = markdown;
    this.sarif = sarif;
    this.junit = junit;
  }

  int input(InputException e) {
    report(e.source(), e.problem(), e.remedy());
    return ExitCode.BAD_INPUT;
  }

  int usage(CommandLine.ParameterException e) {
    String message = String.valueOf(e.getMessage());
    String remedy = "See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption()) {
        remedy =
            "Give one file; any other goes after an option, such as --data or --background. Put a"
                + " sentence with spaces in quotes. "
                + remedy;
      } else if (!unmatched.getSuggestions().isEmpty()) {
        remedy = "Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "? " + remedy;
      }
    }
    return input(
        new InputException(
            Character.toLowerCase(message.charAt(0)) + message.substring(1), remedy));
  }

  int unexpected(Throwable e) {
    FailureMessage message = FailureMessage.of(e);
    report(Source.NONE, message.problem(), message.remedy());
    if (FailureMessage.isOutOfMemory(e)) {
      return ExitCode.UNDECIDED;
    }
    e.printStackTrace(streams.err());
    return ExitCode.BUG;
  }

  private void report(Source source, String problem, String advice) {
    String place = source.file().isEmpty() ? "inquest" : source.toString();
    String message = Flags.in(place + ": " + problem);
    String remedy = Flags.in(advice);
    streams.out().flush();
    streams.err().println(Prose.printable(message));
    streams.err().println(Prose.printable(remedy));
    if (json) {
      JsonObject error = JsonObject.document().put("status", "error");
      error.put("message", message).put("remedy", remedy);
      streams.out().println(error.text(false));
      streams.out().flush();
    } else if (markdown) {
      Markdown page = new Markdown().block("## Inquest: error");
      page.block(Markdown.code(message)).block(Markdown.code(remedy));
      streams.out().print(page);
    } else if (sarif || junit) {
      String text = message + "\n" + remedy;
      streams
          .out()
          .println(sarif ? ResultSarif.error(source, text) : ResultJunit.error(source, text));
      streams.out().flush();
    }
  }
}
