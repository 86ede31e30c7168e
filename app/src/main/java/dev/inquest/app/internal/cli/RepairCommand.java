package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.text.UnifiedDiff;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Replacements;
import dev.inquest.workflow.internal.result.Result;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Removes or replaces wrong sentences, once the result passes its check.")
final class RepairCommand extends ProblemCommand {
  @Option(
      names = "--remove",
      paramLabel = "ID,ID",
      description = "The sentences to take out, as 'inquest diagnose' names them.")
  List<String> remove = new ArrayList<>();

  @Option(
      names = "--replace",
      paramLabel = "ID=SENTENCE",
      description = "Put a sentence, or several joined by ';', in place of one. Repeatable.")
  List<String> replace = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Where to write. A name that ends in .gz, .xz or .lzma is packed. A folder takes the"
              + " changed files.")
  @Nullable String output;

  @Option(names = "--in-place", description = "Change the files where they are, all or none.")
  boolean inPlace;

  @Option(
      names = "--diff",
      description =
          "Print the change as a unified diff, for 'git apply'. Alone, it writes nothing.")
  boolean diff;

  @Option(names = "--force", description = "Replace the output if it exists, even the input.")
  boolean force;

  @Override
  void checkOptions() {
    if (remove.isEmpty() && replace.isEmpty()) {
      throw new InputException(
          "nothing is named to change", "Give --remove ID,ID or --replace ID=SENTENCE.");
    }
    if (output != null && inPlace) {
      throw new InputException(
          "--output and --in-place contradict each other", "Give one of them.");
    }
    if (output != null) {
      Repairer.checkTarget(target(), force);
    } else if (!inPlace && !diff) {
      throw new InputException(
          "no place is named for the result", "Give --output FILE, --in-place or --diff.");
    }
  }

  private Path target() {
    return output == null ? input.file : RepairOffer.path(output);
  }

  @Override
  <S> Result<?> work(Job<S> job) {
    Dpi<S> dpi = job.diagnoser().dpi();
    Replacements<S> replacements = Replacements.read(replace, dpi, job.output()::warn);
    IndexSet removed = IdList.positions(remove, dpi).union(replacements.suspects());
    Supplier<CheckedRepair<S>> forOutput =
        () -> job.repairer().prepare(job.diagnoser(), removed, replacements.byId(), target());
    // The diff is of the files where they lie. A copy elsewhere may need other relative paths.
    CheckedRepair<S> repair =
        diff || inPlace
            ? job.repairer().prepareInPlace(job.diagnoser(), removed, replacements.byId())
            : forOutput.get();
    byte[] patch =
        diff && repair.hasFile()
            ? UnifiedDiff.of(repair.files(), Path.of(""), job.output()::warn)
            : null;
    if (patch != null && output != null) {
      repair = forOutput.get();
    }
    if (output != null || inPlace) {
      repair = write(repair, force || inPlace, job.deadline());
    }
    String shown = patch != null && repair.hasFile() ? show(patch, job) : null;
    Result<?> result = job.results().repair(repair, job.settings(), shown);
    if (result.status() == Status.FAULTY) {
      PrintWriter err = job.environment().streams().err();
      if (replace.isEmpty()) {
        err.println(Prose.printable(input.file + ": the ids of --remove do not repair the model"));
        err.println("Name all sentences of one diagnosis; 'inquest diagnose' lists them.");
      } else {
        err.println(Prose.printable(input.file + ": a fault is left with these replacements"));
        err.println(
            "Remove or replace all sentences of one diagnosis; 'inquest fixes' lists what works.");
      }
    }
    return result;
  }

  /** Prints the diff unless the JSON will hold it, and returns its text. */
  private String show(byte[] patch, Job<?> job) {
    String text = new String(patch, StandardCharsets.UTF_8);
    if (reportsAside()) {
      PrintStream out = new PrintStream(job.environment().streams().bytes());
      out.writeBytes(patch);
      if (out.checkError()) {
        throw new InputException("the diff could not be printed", "Check that the disk has room.");
      }
    } else if (!Arrays.equals(text.getBytes(StandardCharsets.UTF_8), patch)) {
      job.output()
          .warn(
              "The diff is not UTF-8, so JSON cannot hold it exactly. To apply it, leave out"
                  + " --json.");
    }
    return text;
  }

  @Override
  boolean reportsAside() {
    return diff && format() != OutputFormat.JSON;
  }

  /**
   * Writes the file if there is one, even unproved: the result and the exit code then say so.
   * Ctrl-C asks for no such file.
   */
  static <S> CheckedRepair<S> write(
      CheckedRepair<S> prepared, boolean overwrite, Deadline deadline) {
    if (deadline.interrupted() && prepared.hasFile() && prepared.undecided().isPresent()) {
      throw new CancelledException();
    }
    CheckedRepair<S> repair = prepared.allowingUnproved();
    if (repair.hasFile() && overwrite) {
      repair.overwrite();
    } else if (repair.hasFile()) {
      repair.write();
    }
    return repair;
  }

  @Override
  boolean mayBeAbandoned() {
    return false;
  }

  @Override
  Content nothing() {
    return Content.Change.NOTHING;
  }

  @Override
  int exitCode(Result<?> result) {
    return result.status() == Status.FAULTY ? ExitCode.BAD_INPUT : super.exitCode(result);
  }
}
