package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.QuestionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The first step of P3: the simple consequences that depend on a canonical query. */
final class Expansion<S> {
  private final QuestionContext<S> context;
  private final IndexSet canonical;

  /** What every leading diagnosis keeps. */
  private final IndexSet common;

  Expansion(QuestionContext<S> context, IndexSet canonical) {
    this.context = context;
    this.canonical = canonical;
    common =
        context.repaired(
            IndexSet.unionOf(context.diagnoses().stream().map(Diagnosis::sentences).toList()));
  }

  /** Returns their numbers, simplest first. Sentences of the query may be among them. */
  int[] consequences() {
    Reasoner<S> reasoner = context.reasoner();
    EntailmentFilter filter = context.entailments();
    Optional<EntailmentBudget> budget = context.entailmentBudget();
    Supplier<List<S>> candidates = () -> reasoner.candidates(common, canonical, filter);
    List<S> forBudget = budget.isPresent() ? candidates.get() : List.of();
    List<S> found =
        !forBudget.isEmpty()
            ? tested(forBudget, budget.orElseThrow())
            : reasoner
                .consequences(common, canonical, filter)
                .orElseGet(() -> tested(candidates.get(), EntailmentBudget.DEFAULT));
    int suspects = context.dpi().knowledge().size();
    return found.stream()
        .mapToInt(context.table()::number)
        .filter(number -> number >= suspects || canonical.contains(number))
        .toArray();
  }

  /**
   * The paper leaves the test without the query to the end, and trusts the proof until then. Here
   * it comes at once, since which proof a reasoner finds depends on its earlier calls.
   */
  private List<S> tested(List<S> candidates, EntailmentBudget budget) {
    IndexSet extended = common.union(canonical);
    List<S> found = new ArrayList<>();
    int tests = 0;
    for (S candidate : candidates) {
      if (found.size() >= budget.wanted()
          || tests >= (found.isEmpty() ? budget.mostTests() : budget.desiredTests())) {
        break;
      }
      int goal = context.table().number(candidate);
      if (!extended.contains(goal)) {
        tests++;
        if (context.reasoner().entails(extended, goal).isYes()) {
          tests++;
          if (!context.reasoner().entails(common, goal).isYes()) {
            found.add(candidate);
          }
        }
      }
    }
    return found;
  }
}
