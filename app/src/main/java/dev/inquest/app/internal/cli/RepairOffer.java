package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.dialogue.Console;
import dev.inquest.app.internal.dialogue.Narrator;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.workflow.ChangedFile;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.ResultFactory;
import java.io.File;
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
    Repairer<S> repairer = job.repairer();
    // The name was typed in the dialogue, so no shell has expanded its tilde.
    Path named =
        path(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    if (!name.isEmpty()) {
      Repairer.checkTarget(named, true);
    }
    CheckedRepair<S> repair =
        job.output()
            .progress()
            .during(
                () ->
                    name.isEmpty()
                        ? repairer.prepare(diagnoser, diagnosis, replacements)
                        : repairer.prepare(diagnoser, diagnosis, replacements, named));
    List<String> existing =
        repair.files().stream()
            .map(ChangedFile::target)
            .filter(Files::exists)
            .map(Path::toString)
            .toList();
    String question = existing.size() == 1 ? " exists. Replace it?" : " exist. Replace them?";
    if (!existing.isEmpty()
        && !console
            .read(Prose.printable(String.join(", ", existing) + question + " yes / no > "))
            .orElse("")
            .strip()
            .matches("(?i)y|yes")) {
      narrator.say("Nothing was written. 'repair FILE' takes another name.");
      return Optional.empty();
    }
    narrator.say("");
    repair = RepairCommand.write(repair, !existing.isEmpty(), job.deadline());
    narrator.report(new ResultFactory<>(job.model(), diagnoser).repair(repair, job.settings()));
    return Optional.of(repair).filter(CheckedRepair::isWritten);
  }

  /** Keeps the slash that marks a folder, which a path would drop. */
  static Path path(String name) {
    try {
      return Path.of(name.endsWith("/") || name.endsWith(File.separator) ? name + "." : name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is no path", "Correct the path.");
    }
  }
}
