package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.VerdictCache;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLEntity;

/** A class or property that is unsatisfiable in some consistent axioms. */
public final class UnsatisfiableEntity {
  private final AxiomIndex index;
  private final Modules modules;
  private final int symbol;
  private final IndexSet terminology;
  private final VerdictCache memo;
  private @Nullable IndexSet scope;
  private @Nullable IndexSet mentions;

  UnsatisfiableEntity(
      AxiomIndex index, Modules modules, int symbol, IndexSet terminology, VerdictCache memo) {
    this.index = index;
    this.modules = modules;
    this.symbol = symbol;
    this.terminology = terminology;
    this.memo = memo;
  }

  OWLEntity entity() {
    return index.entity(symbol);
  }

  int symbol() {
    return symbol;
  }

  /** Returns its STAR module in those axioms, which is extracted when it is first needed. */
  IndexSet scope() {
    if (scope == null) {
      scope = modules.star(terminology, symbol);
      mentions = index.mentioning(symbol).intersection(scope);
    }
    return scope;
  }

  /** Returns axioms that name it: at least those of the scope. */
  IndexSet mentions() {
    return mentions != null ? mentions : index.mentioning(symbol).intersection(terminology);
  }

  /** Returns where it is unsatisfiable, and where not; shared by all scopes. */
  VerdictCache memo() {
    return memo;
  }
}
