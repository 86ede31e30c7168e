package dev.inquest.app.internal.cli;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Writes the model without a diagnosis, once the result passes its check.")
final class RepairCommand extends ProblemCommand {
  @Option(
      names = "--remove",
      required = true,
      paramLabel = "ID,ID",
      description = "The sentences to take out, as 'inquest diagnose' names them.")
  List<String> remove = new ArrayList<>();

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "Where to write. A name that ends in .gz, .xz or .lzma is packed.")
  Path target = Path.of("");

  @Option(names = "--force", description = "Replace the output if it exists, even the input.")
  boolean force;

  @Override
  void checkOptions() {
    Repairer.checkTarget(target, force);
  }

  @Override
  <S> Result<?> work(Job<S> job) {
    Dpi<S> dpi = job.diagnoser().dpi();
    CheckedRepair<S> repair =
        write(
            job.repairer().prepare(job.diagnoser(), IdList.positions(remove, dpi), target),
            force,
            job.deadline());
    Result<?> result = job.results().repair(repair, job.settings());
    if (result.status() == Status.FAULTY) {
      PrintWriter err = job.environment().streams().err();
      err.println(Prose.printable(input.file + ": the ids of --remove do not repair the model"));
      err.println("Name all sentences of one diagnosis; 'inquest diagnose' lists them.");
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
