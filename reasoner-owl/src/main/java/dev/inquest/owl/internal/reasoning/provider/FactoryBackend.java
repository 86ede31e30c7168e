package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.ReasonerWatchdog;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** Makes one {@link OWLReasoner} for each set of axioms, and disposes of all but the latest. */
public final class FactoryBackend implements Backend {
  private static final int LIVE = 4;

  private final OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
  private final OWLDataFactory data = manager.getOWLDataFactory();
  private final Map<Loaded, OWLReasoner> live = new LinkedHashMap<>();
  private final String name;
  private final OWLReasonerFactory factory;
  private final @Nullable Predicate<OWLAxiom> complete;
  private final ReasonerWatchdog watchdog;

  public FactoryBackend(
      String name,
      OWLReasonerFactory factory,
      @Nullable Predicate<OWLAxiom> complete,
      Cancellation cancellation) {
    this.name = name;
    this.factory = factory;
    this.complete = complete;
    watchdog = new ReasonerWatchdog(cancellation);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String remedy() {
    return "Use another reasoner";
  }

  @Override
  public List<String> warnings() {
    return complete != null
        ? List.of()
        : List.of(
            "The reasoner "
                + name
                + " is taken to be complete. If it skips an axiom, a fault may go unseen.");
  }

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    axioms.forEach(this::admit);
    Loaded loaded = new Loaded(axioms);
    // Some reasoners refuse axioms only when they are first asked.
    loaded.satisfiable(List.of());
    return loaded;
  }

  private void admit(OWLAxiom axiom) {
    if (complete != null && !complete.test(axiom)) {
      throw new Unsupported("It is not complete for such axioms.");
    }
  }

  @Override
  public boolean knows(OWLDatatype datatype) {
    return datatype.isBuiltIn();
  }

  @Override
  public void close() {
    watchdog.close();
    List.copyOf(live.keySet()).forEach(this::dispose);
  }

  private void dispose(Loaded loaded) {
    OWLReasoner reasoner = Objects.requireNonNull(live.remove(loaded));
    OWLOntology ontology = reasoner.getRootOntology();
    reasoner.dispose();
    manager.removeOntology(ontology);
  }

  private OWLReasoner create(List<OWLAxiom> axioms) {
    OWLOntology ontology;
    try {
      ontology = manager.createOntology();
    } catch (OWLOntologyCreationException failure) {
      throw new IllegalStateException(failure);
    }
    try {
      ontology.add(axioms);
      return factory.createReasoner(ontology);
    } catch (RuntimeException refused) {
      manager.removeOntology(ontology);
      throw refused;
    }
  }

  /** Asks only for consistency and satisfiability, the calls that reasoners get right. */
  private final class Loaded implements Prover {
    private final List<OWLAxiom> axioms;

    Loaded(List<OWLAxiom> axioms) {
      this.axioms = axioms;
    }

    private boolean ask(Predicate<OWLReasoner> question) {
      if (!live.containsKey(this)) {
        if (live.size() == LIVE) {
          dispose(live.keySet().iterator().next());
        }
        live.put(this, watchdog.run(() -> create(axioms)));
      }
      OWLReasoner reasoner = Objects.requireNonNull(live.get(this));
      return watchdog.run(() -> question.test(reasoner), reasoner::interrupt);
    }

    @Override
    public boolean satisfiable(List<ElementProbe> probes) {
      return ask(OWLReasoner::isConsistent) && probes.stream().allMatch(this::possible);
    }

    private boolean possible(ElementProbe probe) {
      OWLClassExpression description =
          probe.out().stream()
              .<OWLClassExpression>map(OWLClass::getObjectComplementOf)
              .reduce(
                  probe.description(data, entity -> true),
                  (all, one) -> data.getOWLObjectIntersectionOf(all, one));
      OWLIndividual at = probe.at();
      if (at == null) {
        admit(data.getOWLSubClassOfAxiom(data.getOWLClass("urn:inquest:probe"), description));
        return ask(reasoner -> reasoner.isSatisfiable(description));
      }
      OWLAxiom fact = data.getOWLClassAssertionAxiom(description, at);
      return load(Stream.concat(axioms.stream(), Stream.of(fact)).toList()).satisfiable(List.of());
    }

    /** It sees no model, so it tries each class of the axioms. */
    @Override
    public Optional<List<Types>> types(List<ElementProbe> probes) {
      Set<OWLClass> classes = new HashSet<>();
      axioms.forEach(axiom -> axiom.classesInSignature().forEach(classes::add));
      return satisfiable(probes)
          ? Optional.of(probes.stream().map(probe -> types(probe, classes)).toList())
          : Optional.empty();
    }

    private Types types(ElementProbe probe, Set<OWLClass> classes) {
      Set<OWLClass> types = new HashSet<>(classes);
      probe.in().stream().filter(OWLEntity::isOWLClass).forEach(c -> types.add(c.asOWLClass()));
      types.removeIf(type -> possible(probe.outside(type)));
      return new Types(types, types);
    }
  }
}
