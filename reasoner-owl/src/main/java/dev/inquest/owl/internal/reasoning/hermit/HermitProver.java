package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.ReasonerWatchdog;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.Constant;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.HermiT.model.Term;
import org.semanticweb.HermiT.tableau.ExtensionTable;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.ReasoningTaskDescription;
import org.semanticweb.HermiT.tableau.Tableau;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;

/** Runs tests on one tableau, and reads its models. */
final class HermitProver implements Prover {
  private static final ReasoningTaskDescription TASK = new ReasoningTaskDescription(false, "probe");

  private final Supplier<Tableau> source;
  private @Nullable Tableau tableau;

  private final ReasonerWatchdog watchdog;
  private final Set<Object> seen = new HashSet<>();
  private final Map<AtomicConcept, OWLClass> classes = new HashMap<>();
  private boolean modelUnread;

  /**
   * The tableau is built at the first test, so axioms can be loaded just to see if they are
   * refused.
   */
  HermitProver(Supplier<Tableau> source, ReasonerWatchdog watchdog) {
    this.source = source;

    this.watchdog = watchdog;
  }

  private Tableau tableau() {
    if (tableau == null) {
      tableau = watchdog.run(source);
    }
    return tableau;
  }

  @Override
  public boolean satisfiable(List<ElementProbe> probes) {
    return run(probes, null);
  }

  private boolean run(List<ElementProbe> probes, @Nullable Map<Individual, Node> nodes) {
    Set<Atom> positive = new LinkedHashSet<>();
    Set<Atom> negative = new LinkedHashSet<>();
    for (int i = 0; i < probes.size(); i++) {
      ElementProbe probe = probes.get(i);
      Individual element = element(probe, i);
      positive.add(Atom.create(AtomicConcept.THING, element));
      for (OWLEntity entity : probe.in()) {
        positive.add(fact(entity, element, "urn:inquest:value:" + positive.size()));
      }
      probe.out().forEach(out -> negative.add(Atom.create(HermitSymbols.concept(out), element)));
      if (nodes != null) {
        nodes.put(element, null);
      }
    }
    Tableau search = tableau();
    modelUnread = false;
    modelUnread =
        watchdog.run(
            () -> search.isSatisfiable(true, false, positive, negative, null, null, nodes, TASK));
    return modelUnread;
  }

  private static Individual element(ElementProbe probe, int position) {
    OWLIndividual at = probe.at();
    return at == null
        ? Individual.createAnonymous("urn:inquest:element:" + position)
        : HermitSymbols.individual(at);
  }

  private static Atom fact(OWLEntity entity, Individual element, String value) {
    if (entity.isOWLClass()) {
      return Atom.create(HermitSymbols.concept(entity), element);
    }
    Term filler =
        entity.isOWLDataProperty()
            ? Constant.createAnonymous(value)
            : Individual.createAnonymous(value);
    return Atom.create(HermitSymbols.role(entity), element, filler);
  }

  @Override
  public boolean hasSeen(OWLEntity entity) {
    if (modelUnread) {
      modelUnread = false;
      for (int arity = 2; arity <= 3; arity++) {
        // What a blocked node holds need not be part of the model.
        forEachFact(
            arity,
            fact -> {
              if (!((Node) fact[1]).isBlocked()) {
                seen.add(fact[0]);
              }
            });
      }
    }
    return seen.contains(
        entity.isOWLClass() ? HermitSymbols.concept(entity) : HermitSymbols.role(entity));
  }

  private void forEachFact(int arity, Consumer<Object[]> action) {
    ExtensionTable.Retrieval facts =
        tableau()
            .getExtensionManager()
            .getExtensionTable(arity)
            .createRetrieval(new boolean[arity], ExtensionTable.View.TOTAL);
    for (facts.open(); !facts.afterLast(); facts.next()) {
      action.accept(facts.getTupleBuffer());
    }
  }

  @Override
  public Optional<List<Types>> types(List<ElementProbe> probes) {
    Map<Individual, Node> nodes = new LinkedHashMap<>();
    if (!run(probes, nodes)) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, probes.size())
            .mapToObj(i -> types(Objects.requireNonNull(nodes.get(element(probes.get(i), i)))))
            .toList());
  }

  private Types types(Node node) {
    Types types = new Types(new HashSet<>(), new HashSet<>());
    boolean mergedByChoice = !node.getCanonicalNodeDependencySet().isEmpty();
    ExtensionTable.Retrieval facts =
        tableau()
            .getExtensionManager()
            .getBinaryExtensionTable()
            .createRetrieval(new boolean[] {false, true}, ExtensionTable.View.TOTAL);
    facts.getBindingsBuffer()[1] = node.getCanonicalNode();
    for (facts.open(); !facts.afterLast(); facts.next()) {
      if (facts.getTupleBuffer()[0] instanceof AtomicConcept concept
          && !concept.getIRI().startsWith("internal:")) {
        OWLClass type =
            classes.computeIfAbsent(concept, c -> ParseTarget.FACTORY.getOWLClass(c.getIRI()));
        types.possible().add(type);
        if (!mergedByChoice && facts.getDependencySet().isEmpty()) {
          types.certain().add(type);
        }
      }
    }
    return types;
  }
}
