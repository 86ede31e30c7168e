package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;

/** A new HermiT on the whole set for each call. Only the very same call is not repeated. */
final class PlainProvider implements ReasonerProvider<OWLAxiom> {
  private final PlainHermit hermit = new PlainHermit();
  private final Map<Call, Boolean> answers = new HashMap<>();

  private record Call(Set<OWLAxiom> axioms, Object question) {}

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> table, Cancellation cancellation) {
    boolean coherency = !table.dpi().requirement().equals(Dpi.CONSISTENCY);
    return new Reasoner<>() {
      @Override
      public Verdict violates(IndexSet axioms) {
        return coherency
            ? ask(axioms, "incoherent", set -> hermit.violates(set, true))
            : inconsistent(axioms);
      }

      @Override
      public Verdict inconsistent(IndexSet axioms) {
        return ask(axioms, "inconsistent", set -> !hermit.consistent(set));
      }

      @Override
      public Verdict entails(IndexSet axioms, int goal) {
        return ask(axioms, table.get(goal), set -> hermit.entails(set, table.get(goal)));
      }

      private Verdict ask(IndexSet axioms, Object question, Predicate<List<OWLAxiom>> decide) {
        List<OWLAxiom> set = table.get(axioms);
        return Verdict.of(
            answers.computeIfAbsent(new Call(Set.copyOf(set), question), call -> decide.test(set)),
            axioms);
      }
    };
  }
}
