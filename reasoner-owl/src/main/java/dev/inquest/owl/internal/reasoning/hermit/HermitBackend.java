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

  /**
   * The steps of a first, short try. On GALEN, a whole one takes minutes, and a tableau seconds.
   */
  private static final long TRIAL_STEPS = 50_000;

  /** The automata of more chains are large even in a small ontology. */
  private static final int FEW_CHAINS = 4;

  private final DatatypeMap datatypes = new DatatypeMap();
  private final WorkMeter meter;
  private final Cancellation cancellation;
  private final ReasonerWatchdog watchdog;
  private final int large;
  private Way way = Way.SHORT_SEARCH;

  /** How large sets of axioms with few chains are tested. A way that fails is left for good. */
  private enum Way {
    SHORT_SEARCH,
    TABLEAU,
    WHOLE_SEARCH
  }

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

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    boolean manyChains =
        axioms.stream().filter(OWLSubPropertyChainOfAxiom.class::isInstance).count() > FEW_CHAINS;
    return manyChains || axioms.size() >= large
        ? new FiniteFirst(axioms, manyChains)
        : prover(axioms, false);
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
    private final boolean manyChains;
    private @Nullable Prover finite;
    private @Nullable Prover blocking;
    private int credit = PATIENCE;

    FiniteFirst(List<OWLAxiom> axioms, boolean manyChains) {
      this.axioms = axioms;
      this.manyChains = manyChains;
      // Made at once, so that axioms are refused when they are loaded.
      if (!manyChains && way == Way.TABLEAU) {
        blocking = prover(axioms, false);
      } else {
        finite = prover(axioms, true);
      }
    }

    private <T> Optional<T> attempt(Function<Prover, T> test) {
      long steps = STEPS_PER_AXIOM * (axioms.size() + 1);
      while (!manyChains && way != Way.WHOLE_SEARCH) {
        boolean search = way == Way.SHORT_SEARCH;
        Optional<T> quick =
            search
                ? meter.attempt(Math.min(steps, TRIAL_STEPS), () -> test.apply(finite()))
                : meter.attempt(steps, () -> test.apply(blocking()));
        if (quick.isPresent()) {
          return quick;
        }
        way = search ? Way.TABLEAU : Way.WHOLE_SEARCH;
      }
      Optional<T> outcome =
          credit <= 0 ? Optional.empty() : meter.attempt(steps, () -> test.apply(finite()));
      credit += outcome.isPresent() ? 1 : -1;
      return outcome;
    }

    private Prover finite() {
      if (finite == null) {
        finite = prover(axioms, true);
      }
      return finite;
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
      return (finite != null && finite.hasSeen(entity))
          || (blocking != null && blocking.hasSeen(entity));
    }

    @Override
    public Optional<List<Types>> types(List<ElementProbe> probes) {
      return attempt(prover -> prover.types(probes)).orElseGet(() -> blocking().types(probes));
    }
  }
}
