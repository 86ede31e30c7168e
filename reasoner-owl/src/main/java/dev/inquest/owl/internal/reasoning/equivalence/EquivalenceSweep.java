package dev.inquest.owl.internal.reasoning.equivalence;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLClass;

/**
 * Groups satisfiable classes by equivalence. One model of each class bounds its superclasses, so
 * only two classes that show in each other's models need a test.
 */
final class EquivalenceSweep {
  private static final int BATCH = 32;

  private final Prover prover;
  private final Map<OWLClass, Prover.Types> types = new HashMap<>();

  private EquivalenceSweep(Prover prover) {
    this.prover = prover;
  }

  /** Returns the sorted groups of two or more among these classes, in a consistent terminology. */
  static List<List<OWLClass>> groups(
      ReasoningContext context, IndexSet classes, IndexSet terminology) {
    // Equivalent classes have the same bottom module, so this split parts no group.
    IndexSet module = context.modules().reach(terminology, terminology, classes.toArray()).module();
    IndexSet hard = context.modules().affected(classes, module, context.provers().slow(module));
    List<List<OWLClass>> groups = new ArrayList<>();
    for (IndexSet part : List.of(classes.minus(hard), hard)) {
      if (part.size() > 1) {
        IndexSet axioms = context.modules().reach(module, module, part.toArray()).module();
        List<OWLClass> members =
            part.stream().mapToObj(s -> context.index().entity(s).asOWLClass()).sorted().toList();
        groups.addAll(new EquivalenceSweep(context.provers().load(axioms)).groups(members));
      }
    }
    return groups;
  }

  private List<List<OWLClass>> groups(List<OWLClass> classes) {
    for (int from = 0; from < classes.size(); from += BATCH) {
      model(classes.subList(from, Math.min(classes.size(), from + BATCH)));
    }
    List<List<OWLClass>> groups = new ArrayList<>();
    for (OWLClass first : classes) {
      Prover.Types own = types.remove(first);
      if (own != null) {
        List<OWLClass> group = new ArrayList<>(List.of(first));
        own.possible().stream()
            .filter(other -> equivalent(first, own, other))
            .sorted()
            .forEach(group::add);
        if (group.size() > 1) {
          group.forEach(types::remove);
          groups.add(group);
        }
      }
    }
    return groups;
  }

  /** Notes the types of those of the classes that are satisfiable. */
  private void model(List<OWLClass> batch) {
    Optional<List<Prover.Types>> found =
        prover.types(batch.stream().map(c -> ElementProbe.of(c)).toList());
    if (found.isPresent()) {
      for (int i = 0; i < batch.size(); i++) {
        types.put(batch.get(i), found.get().get(i));
      }
    } else if (batch.size() > 1) {
      batch.forEach(alone -> model(List.of(alone)));
    }
  }

  private boolean equivalent(OWLClass first, Prover.Types own, OWLClass other) {
    Prover.Types theirs = types.get(other);
    return theirs != null
        && theirs.possible().contains(first)
        && subsumed(first, own, other)
        && subsumed(other, theirs, first);
  }

  private boolean subsumed(OWLClass sub, Prover.Types known, OWLClass sup) {
    return known.certain().contains(sup)
        || !prover.satisfiable(List.of(ElementProbe.of(sub).outside(sup)));
  }
}
