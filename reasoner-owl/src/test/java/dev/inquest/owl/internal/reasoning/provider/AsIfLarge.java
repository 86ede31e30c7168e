package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The default reasoner, taking on small problems every way that is meant for large ones. */
public record AsIfLarge(boolean givesUp) implements ReasonerProvider<OWLAxiom> {
  @Override
  public String name() {
    return "as-if-large";
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Optional<ReasonerProvider<OWLAxiom>> firstStage() {
    return new AutoProvider().firstStage();
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> table, Cancellation cancellation) {
    return new ForwardingReasoner<>(
        new OwlReasoner(table, new AutoBackend(cancellation, 0), cancellation, 0)) {
      @Override
      public boolean isCostly(IndexSet sentences) {
        return true;
      }

      @Override
      public Verdict violates(IndexSet sentences) {
        if (givesUp) {
          throw new UndecidedException("It gave up.");
        }
        return super.violates(sentences);
      }
    };
  }
}
