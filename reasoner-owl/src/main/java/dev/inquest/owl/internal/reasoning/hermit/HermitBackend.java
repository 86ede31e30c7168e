package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.ReasonerWatchdog;
import dev.inquest.owl.internal.reasoning.datatype.DatatypeMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;

/** HermiT's hypertableau, on clauses and data values of our own making. */
public final class HermitBackend implements Backend {
  /** For fewer axioms, a search for a finite model gains nothing. */
  public static final int LARGE = 300;

  /** The steps that such a search may take for one test. */
  private static final long STEPS_PER_AXIOM = 1000;

  private final DatatypeMap datatypes = new DatatypeMap();
  private final WorkMeter meter;
  private final Cancellation cancellation;
  private final ReasonerWatchdog watchdog;
  private final int large;

  public HermitBackend(Cancellation cancellation, int large) {
    this.cancellation = cancellation;
    this.large = large;
    watchdog = new ReasonerWatchdog(cancellation);
    meter = new WorkMeter(cancellation);
  }

  @Override
  public String name() {
    return "HermiT";
  }

  /** The automata of many chains are large even in a small ontology. */
  @Override
  public Prover load(List<OWLAxiom> axioms) {
    boolean finiteFirst =
        axioms.size() >= large
            || axioms.stream().filter(OWLSubPropertyChainOfAxiom.class::isInstance).count() > 4;
    return finiteFirst ? new FiniteFirst(axioms) : prover(axioms, false);
  }

  private Prover prover(List<OWLAxiom> axioms, boolean finite) {
    Clausifier clauses =
        watchdog.run(() -> new Clausifier(axioms, finite, datatypes, cancellation));
    return new HermitProver(() -> clauses.tableau(watchdog.flag(), meter), watchdog);
  }

  @Override
  public void allow(long steps) {
    meter.allow(steps);
  }

  @Override
  public boolean knows(OWLDatatype datatype) {
    return datatypes.knows(datatype);
  }

  @Override
  public void close() {
    watchdog.close();
  }

  /**
   * Searches for a finite model, and turns to the tableau that always ends where that takes too
   * long.
   */
  private final class FiniteFirst implements Prover {
    /** The search is not tried again once it has failed this much more often than it has ended. */
    private static final int PATIENCE = 2;

    private final List<OWLAxiom> axioms;
    private final Prover finite;
    private @Nullable Prover blocking;
    private int credit = PATIENCE;

    FiniteFirst(List<OWLAxiom> axioms) {
      this.axioms = axioms;
      finite = prover(axioms, true);
    }

    private <T> Optional<T> attempt(Function<Prover, T> test) {
      Optional<T> outcome =
          credit <= 0
              ? Optional.empty()
              : meter.attempt(STEPS_PER_AXIOM * (axioms.size() + 1), () -> test.apply(finite));
      credit += outcome.isPresent() ? 1 : -1;
      return outcome;
    }

    private Prover blocking() {
      if (blocking == null) {
        blocking = prover(axioms, false);
      }
      return blocking;
    }

    @Override
    public boolean satisfiable(List<ElementProbe> probes) {
      int half = probes.size() / 2;
      return attempt(prover -> prover.satisfiable(probes))
          .orElseGet(
              () ->
                  (half == 0 || credit <= 0)
                      ? blocking().satisfiable(probes)
                      : satisfiable(probes.subList(0, half))
                          && satisfiable(probes.subList(half, probes.size())));
    }

    @Override
    public boolean hasSeen(OWLEntity entity) {
      return finite.hasSeen(entity) || (blocking != null && blocking.hasSeen(entity));
    }

    @Override
    public Optional<List<Types>> types(List<ElementProbe> probes) {
      return attempt(prover -> prover.types(probes)).orElseGet(() -> blocking().types(probes));
    }
  }
}
