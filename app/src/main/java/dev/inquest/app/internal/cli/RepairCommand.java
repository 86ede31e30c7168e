package dev.inquest.app.internal.cli;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Writes the model without a diagnosis, once the result passes its check.")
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
    } else if (!inPlace) {
      throw new InputException(
          "no place is named for the result", "Give --output FILE or --in-place.");
    }
  }

  private Path target() {
    return output == null ? input.file : RepairOffer.path(output);
  }

  @Override
  <S> Result<?> work(Job<S> job) {
    Dpi<S> dpi = job.diagnoser().dpi();
    Replacements<S> replacements = new Replacements<>(replace, dpi, job.output()::warn);
    IndexSet removed = IdList.positions(remove, dpi).union(replacements.suspects());
    CheckedRepair<S> repair =
        write(
            job.repairer().prepare(job.diagnoser(), removed, replacements.byId(), target()),
            force || inPlace,
            job.deadline());
    Result<?> result = job.results().repair(repair, job.settings());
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
