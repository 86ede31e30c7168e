package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the kept suspects must do: meet the requirement, be consistent with one scenario,
 * or not entail one negative test case.
 *
 * @param scenario empty for the model alone
 * @param negative the test case whose sentences are forbidden, if any
 */
public record Demand<S>(
    CachingReasoner<S> reasoner,
    Condition condition,
    String scenario,
    @Nullable TestCase<S> negative)
    implements Oracle {

  /** Tests sentences together with the given ones, which its cores leave out. */
  @Override
  public Verdict conflicts(IndexSet kept) {
    Verdict verdict = fails(kept.union(condition.given()));
    return verdict instanceof Verdict.Yes yes
        ? new Verdict.Yes(yes.core().minus(condition.given()))
        : verdict;
  }

  /** Tests exactly these sentences. */
  public Verdict fails(IndexSet sentences) {
    if (negative == null) {
      return reasoner.violates(scenario, sentences);
    }
    IndexSet core = IndexSet.EMPTY;
    for (int goal : condition.forbidden().toArray()) {
      Verdict verdict = reasoner.entails(sentences, goal);
      if (!(verdict instanceof Verdict.Yes yes)) {
        return verdict;
      }
      core = core.union(yes.core());
    }
    return new Verdict.Yes(core);
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet conflict) {
    return reasoner.minimalCore(conflict, condition);
  }
}
