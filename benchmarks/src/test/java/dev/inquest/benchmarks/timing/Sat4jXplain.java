package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.util.Arrays;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.reader.ParseFormatException;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.xplain.Xplain;

/** The peer for one conflict: Sat4j's own reader and explainer, with their defaults. */
public final class Sat4jXplain {
  private Sat4jXplain() {}

  public static void main(String[] args)
      throws IOException, ParseFormatException, ContradictionException, TimeoutException {
    Xplain<ISolver> solver = new Xplain<>(SolverFactory.newDefault());
    new DimacsReader(solver).parseInstance(args[0]);
    String conflict = solver.isSatisfiable() ? "" : Arrays.toString(solver.minimalExplanation());
    System.out.println("{\"conflicts\": [" + conflict + "]}");
  }
}
