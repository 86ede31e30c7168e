package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.pb.encoding.EncodingSize;
import dev.inquest.csp.internal.solver.Backend;
import dev.inquest.csp.internal.solver.ChocoNetwork;
import dev.inquest.csp.internal.solver.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives a problem to Sat4j if its suspects and background can be encoded. Choco takes any other,
 * and each call with a test case or question that cannot be.
 */
final class BackendChoice implements Backend {
  private final SentenceTable<Constraint> table;
  private final Cancellation cancellation;
  private final IndexSet problem;
  private final Map<Constraint, Boolean> fitting = new HashMap<>();
  private @Nullable Boolean problemFits;
  private @Nullable Backend sat4j;
  private @Nullable Backend choco;

  BackendChoice(SentenceTable<Constraint> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
    problem = IndexSet.range(0, table.dpi().knowledge().size()).union(table.background());
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    if (problemFits() && fit(table.get(sentences.minus(problem))) && fit(assumed)) {
      sat4j = sat4j == null ? new PbBackend(table, cancellation) : sat4j;
      return sat4j.solve(sentences, assumed);
    }
    choco = choco == null ? new ChocoNetwork(table, cancellation) : choco;
    return choco.solve(sentences, assumed);
  }

  private boolean problemFits() {
    if (problemFits == null) {
      problemFits = EncodingSize.fits(table.get(problem));
    }
    return problemFits;
  }

  private boolean fit(List<Constraint> constraints) {
    return constraints.stream()
        .allMatch(c -> fitting.computeIfAbsent(c, key -> EncodingSize.fits(List.of(key))));
  }

  @Override
  public Optional<String> decidedBy() {
    return Optional.of(
        !problemFits() ? "choco" : PbProvider.NAME + (choco == null ? "" : "+choco"));
  }
}
