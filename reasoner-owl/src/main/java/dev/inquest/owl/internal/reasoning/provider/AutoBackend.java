package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.elk.ElProfile;
import dev.inquest.owl.internal.reasoning.elk.ElkProver;
import dev.inquest.owl.internal.reasoning.hermit.HermitBackend;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;

/** Gives ELK the large sets of axioms for which it is complete, and HermiT all others. */
public final class AutoBackend implements Backend {
  /** Below this many axioms, HermiT is done before ELK's classes are loaded. */
  public static final int LARGE = 5000;

  private final Backend hermit;
  private final Cancellation cancellation;
  private final int large;
  private boolean usedHermit;
  private boolean usedElk;

  public AutoBackend(Cancellation cancellation, int large) {
    hermit = new HermitBackend(cancellation);
    this.cancellation = cancellation;
    this.large = large;
  }

  /** Only HermiT ever refuses. */
  @Override
  public String name() {
    return hermit.name();
  }

  @Override
  public String decidedBy() {
    return !usedElk ? "hermit" : usedHermit ? "elk+hermit" : "elk";
  }

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    if (axioms.size() >= large && ElProfile.objection(axioms).isEmpty()) {
      return new Either(axioms);
    }
    usedHermit = true;
    return hermit.load(axioms);
  }

  @Override
  public Optional<Predicate<OWLAxiom>> quickFragment(int axioms) {
    return axioms >= large ? Optional.of(ElProfile::admits) : Optional.empty();
  }

  @Override
  public boolean knows(OWLDatatype datatype) {
    return hermit.knows(datatype);
  }

  @Override
  public void close() {
    hermit.close();
  }

  /** ELK, until it gives up on a question. */
  private final class Either implements Prover {
    private final List<OWLAxiom> axioms;
    private Prover prover;
    private boolean gaveUp;

    Either(List<OWLAxiom> axioms) {
      this.axioms = axioms;
      prover = new ElkProver(axioms, cancellation);
    }

    private <T> T ask(List<ElementProbe> probes, Function<Prover, T> question) {
      if (!gaveUp && !probes.stream().allMatch(ElementProbe::isSimple)) {
        giveUp();
      }
      if (!gaveUp) {
        try {
          T answer = question.apply(prover);
          usedElk = true;
          return answer;
        } catch (Unsupported incomplete) {
          giveUp();
        }
      }
      return question.apply(prover);
    }

    private void giveUp() {
      usedHermit = true;
      prover = hermit.load(axioms);
      gaveUp = true;
    }

    @Override
    public boolean satisfiable(List<ElementProbe> probes) {
      return ask(probes, either -> either.satisfiable(probes));
    }

    @Override
    public boolean hasSeen(OWLEntity entity) {
      return ask(List.of(), either -> either.hasSeen(entity));
    }

    @Override
    public Optional<List<Types>> types(List<ElementProbe> probes) {
      return ask(probes, either -> either.types(probes));
    }
  }
}
