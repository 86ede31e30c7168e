package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.solver.CspSolver;
import dev.inquest.csp.internal.solver.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lets three solvers take turns, each twice as long as its last. Resolution keeps what it learns
 * and gives small cores, but cannot count. Cutting planes can. Choco's propagators see what neither
 * does.
 */
final class Portfolio implements CspSolver {
  // The first turns, in conflicts and in Choco's polls.
  private static final long RESOLUTION_TURN = 2000;
  private static final long COUNTING_TURN = 200;
  private static final long CHOCO_TURN = 2000;

  /** Resolution's first turn while another solver is in the lead. */
  private static final long SHORT_TURN = 100;

  private enum Lead {
    RESOLUTION,
    COUNTING,
    CHOCO
  }

  /** A background this large is worth a solver in which it needs no selectors. */
  private static final int LARGE_BACKGROUND = 100;

  private final SentenceTable<Constraint> table;
  private final IndexSet background;
  private final LazyChoco choco;
  private final Cancellation cancellation;
  private final Map<IndexSet, PbNetwork> byFixed = new HashMap<>();

  /** The solver that decided the last question for which resolution needed more than a turn. */
  private Lead lead = Lead.RESOLUTION;

  /** Takes the part of the background that has an encoding. */
  Portfolio(
      SentenceTable<Constraint> table,
      IndexSet background,
      LazyChoco choco,
      Cancellation cancellation) {
    this.table = table;
    this.background = background;
    this.choco = choco;
    this.cancellation = cancellation;
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    boolean fix = background.size() >= LARGE_BACKGROUND && sentences.containsAll(background);
    PbNetwork resolution =
        byFixed.computeIfAbsent(
            fix ? background : IndexSet.EMPTY, fixed -> new PbNetwork(table, fixed, cancellation));
    Counting counting = null;
    for (long length = 1; ; length *= 2) {
      long turn = length == 1 && lead != Lead.RESOLUTION ? SHORT_TURN : length * RESOLUTION_TURN;
      Optional<Outcome> outcome = resolution.solve(sentences, assumed, turn);
      Lead last = Lead.RESOLUTION;
      // Choco takes long to start, so it sits out the first round unless it leads.
      if (outcome.isEmpty() && (length > 1 || lead == Lead.CHOCO)) {
        last = Lead.CHOCO;
        outcome = choco.attempt(sentences, assumed, length * CHOCO_TURN);
      }
      if (outcome.isEmpty()) {
        last = Lead.COUNTING;
        counting =
            counting == null ? new Counting(table, sentences, assumed, cancellation) : counting;
        outcome = counting.solve(length * COUNTING_TURN);
      }
      if (outcome.isPresent()) {
        lead = length > 1 || last != Lead.RESOLUTION ? last : lead;
        return outcome.get();
      }
    }
  }
}
