package dev.inquest.app.internal.dialogue;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.workflow.RegressionTests;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SettledAnswers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Writes the answers of a dialogue as regression tests. */
final class TestExport {
  private TestExport() {}

  /** Returns what to tell the user. */
  static <S> String write(
      Inquiry<S> inquiry, Result<Content.Standing> step, Path model, String name) {
    Diagnoser<S> loaded = inquiry.initialDiagnoser();
    IndexSet outvoted =
        SettledAnswers.outvoted(loaded.dpi(), inquiry.answers(), loaded.settings().slips(), step);
    Path file = name.isEmpty() ? beside(model) : path(name);
    new RegressionTests<>(loaded.dpi(), inquiry.answers(), outvoted).addTo(file);
    return "Your answers are now tests in "
        + file
        + (outvoted.isEmpty() ? "" : ", but for those that are outvoted")
        + ". Commit it beside the model, and give it to 'inquest check' with --tests.";
  }

  private static Path beside(Path model) {
    return model.resolveSibling(
        String.valueOf(model.getFileName())
                .replaceFirst("(?i)(?<=.)\\.[^.]+(\\.(gz|xz|lzma))?$", "")
            + ".tests.dpi");
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException("this is no path: " + e.getReason(), "Name another file.");
    }
  }
}
