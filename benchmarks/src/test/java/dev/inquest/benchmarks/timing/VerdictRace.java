package dev.inquest.benchmarks.timing;

import dev.inquest.core.Dpi;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import org.chocosolver.solver.Model;

/**
 * Finds out whether a file is faulty: as {@code check} does before it explains, or by posting it
 * once and solving it with Choco's defaults.
 */
public final class VerdictRace {
  static final String INQUEST = "Inquest";
  static final String CHOCO = "Choco";

  private VerdictRace() {}

  /** Takes who is to run, and the file. */
  public static void main(String[] args) {
    Dpi<?> dpi = new Loader().load(Path.of(args[1])).dpi();
    System.out.println("{\"faulty\": " + (args[0].equals(CHOCO) ? choco(dpi) : inquest(dpi)) + "}");
  }

  private static boolean inquest(Dpi<?> dpi) {
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
      return diagnoser.symptoms().status() == Status.FAULTY;
    }
  }

  private static boolean choco(Dpi<?> dpi) {
    ChocoEncoding encoding = new ChocoEncoding(new Model());
    dpi.knowledge().forEach(sentence -> encoding.post((Constraint) sentence.formula()));
    return !encoding.model().getSolver().solve();
  }
}
