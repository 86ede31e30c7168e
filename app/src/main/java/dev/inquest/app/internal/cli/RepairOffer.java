package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.dialogue.Console;
import dev.inquest.app.internal.dialogue.Narrator;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.ResultFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the repair at the end of a dialogue. It replaces a file only after a yes. */
record RepairOffer<S>(ProblemCommand.Job<S> job, Console console, Narrator<S> narrator) {
  /** Returns the repair if its file was written. */
  Optional<CheckedRepair<S>> write(
      Diagnoser<S> diagnoser, IndexSet diagnosis, Map<String, List<S>> replacements, String name) {
    Path target = target(name, diagnosis);
    Repairer.checkTarget(target, true);
    boolean exists = Files.exists(target);
    if (exists
        && !console
            .read(Prose.printable(target + " exists. Replace it? yes / no > "))
            .orElse("")
            .strip()
            .matches("(?i)y|yes")) {
      narrator.say("Nothing was written. 'repair FILE' takes another name.");
      return Optional.empty();
    }
    CheckedRepair<S> repair =
        job.output()
            .progress()
            .during(() -> job.repairer().prepare(diagnoser, diagnosis, replacements, target));
    narrator.say("");
    repair = RepairCommand.write(repair, exists, job.deadline());
    narrator.report(new ResultFactory<>(job.model(), diagnoser).repair(repair, job.settings()));
    return Optional.of(repair).filter(CheckedRepair::isWritten);
  }

  private Path target(String name, IndexSet diagnosis) {
    try {
      // The name was typed in the dialogue, so no shell has expanded its tilde.
      return name.isEmpty()
          ? job.repairer().suggestedTarget(diagnosis)
          : name.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), name.substring(2))
              : Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is no path", "Correct the path.");
    }
  }
}
