package dev.inquest.owl.internal.correction;

import dev.inquest.core.Correction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;

/** The names that may have been meant for another, by the stated hierarchy and by spelling. */
final class RelatedNames {
  private static final int ANCESTORS = 6;
  private static final int CHILDREN = 3;
  private static final int SIBLINGS = 6;
  private static final int SPELLINGS = 2;
  private static final int SAME_START = 3;

  private final Correction<OWLAxiom> task;
  private final Function<OWLEntity, String> names;
  private final Map<OWLEntity, Set<OWLEntity>> parents = new HashMap<>();
  private final Map<OWLEntity, Set<OWLEntity>> children = new HashMap<>();
  private final Map<OWLObject, Set<OWLEntity>> groups = new HashMap<>();
  private final Set<OWLEntity> entities = new HashSet<>();

  RelatedNames(Correction<OWLAxiom> task, Function<OWLEntity, String> names) {
    this.task = task;
    this.names = names;
    for (OWLAxiom axiom : task.rest()) {
      axiom.unsortedSignature().forEach(entities::add);
      if (axiom instanceof OWLSubClassOfAxiom a) {
        a.getSuperClass().conjunctSet().forEach(parent -> link(a.getSubClass(), parent));
      } else if (axiom instanceof OWLEquivalentClassesAxiom a) {
        a.namedClasses()
            .forEach(
                child ->
                    a.classExpressions()
                        .flatMap(OWLClassExpression::conjunctSet)
                        .forEach(parent -> link(child, parent)));
      } else if (axiom instanceof OWLSubPropertyAxiom<?> a) {
        link(a.getSubProperty(), a.getSuperProperty());
      } else if (axiom instanceof OWLClassAssertionAxiom a) {
        link(a.getIndividual(), a.getClassExpression());
      } else if (axiom instanceof OWLDisjointClassesAxiom a) {
        groups.put(a, a.unsortedSignature().collect(Collectors.toSet()));
      } else if (axiom instanceof OWLPropertyDomainAxiom<?> a
          && a.getProperty() instanceof OWLEntity property) {
        groups.computeIfAbsent(a.getDomain(), k -> new HashSet<>()).add(property);
      }
    }
  }

  private void link(OWLObject below, OWLObject above) {
    if (below instanceof OWLEntity child
        && above instanceof OWLEntity parent
        && !parent.isBuiltIn()
        && !child.equals(parent)) {
      parents.computeIfAbsent(child, k -> new TreeSet<>()).add(parent);
      children.computeIfAbsent(parent, k -> new TreeSet<>()).add(child);
    }
  }

  /** Returns the ancestors, nearest first. */
  List<OWLEntity> wider(OWLEntity entity) {
    List<OWLEntity> found = new ArrayList<>(List.of(entity));
    for (int next = 0; next < found.size() && found.size() <= ANCESTORS; next++) {
      linked(parents, found.get(next)).filter(p -> !found.contains(p)).forEachOrdered(found::add);
    }
    return peers(entity, found.stream()).limit(ANCESTORS).toList();
  }

  List<OWLEntity> children(OWLEntity entity) {
    return peers(entity, linked(children, entity)).toList();
  }

  /** Returns the classes that stand in an axiom with the property, the most frequent first. */
  List<OWLEntity> usedWith(OWLEntity property) {
    Map<OWLEntity, Integer> uses = new TreeMap<>();
    task.rest().stream()
        .filter(axiom -> axiom.containsEntityInSignature(property))
        .flatMap(OWLAxiom::classesInSignature)
        .filter(user -> !user.isBuiltIn() && !task.wrong().containsEntityInSignature(user))
        .forEach(user -> uses.merge(user, -1, Integer::sum));
    return uses.keySet().stream().sorted(Comparator.comparing(uses::get)).limit(CHILDREN).toList();
  }

  List<OWLEntity> narrower(OWLEntity entity) {
    return likeliest(entity, linked(children, entity), CHILDREN);
  }

  /** A name with no parent has those that it is disjoint from, or shares a domain with. */
  List<OWLEntity> siblings(OWLEntity entity) {
    Stream<OWLEntity> all =
        entity.isOWLDatatype()
            ? entities.stream()
            : parents.containsKey(entity)
                ? linked(parents, entity).flatMap(parent -> linked(children, parent))
                : groups.values().stream().filter(g -> g.contains(entity)).flatMap(Set::stream);
    return likeliest(entity, all, SIBLINGS);
  }

  /**
   * Returns the names that are a typo away, and those that start alike, as in a list of
   * completions.
   */
  List<OWLEntity> speltAlike(OWLEntity entity) {
    String name = plain(entity);
    String start = name.substring(0, Math.min(name.length(), SAME_START));
    return Stream.concat(
            nearest(entity, entities.stream(), SPELLINGS).stream()
                .filter(other -> likeness(name, plain(other)) >= 0.5),
            nearest(
                entity,
                peers(entity, entities.stream()).filter(other -> plain(other).startsWith(start)),
                SPELLINGS)
                .stream())
        .distinct()
        .toList();
  }

  private String plain(OWLEntity entity) {
    return names.apply(entity).toLowerCase(Locale.ROOT).replaceAll("[' _-]", "");
  }

  /** Returns the share of their pairs of letters that two names have in common. */
  private static double likeness(String name, String other) {
    long shared =
        IntStream.range(1, name.length())
            .filter(i -> other.contains(name.substring(i - 1, i + 1)))
            .count();
    return 2.0 * shared / Math.max(1, name.length() + other.length() - 2);
  }

  /**
   * Prefers what is spelt like a name of the axiom, as names often repeat those of their parents.
   * Among many, one that is like none of them would be a blind guess.
   */
  private List<OWLEntity> likeliest(OWLEntity entity, Stream<OWLEntity> others, int count) {
    List<String> stated = task.wrong().signature().map(this::plain).toList();
    Map<OWLEntity, Double> rated = new TreeMap<>();
    peers(entity, others)
        .forEach(
            other ->
                rated.put(
                    other,
                    stated.stream()
                        .mapToDouble(name -> likeness(name, plain(other)))
                        .max()
                        .orElse(0)));
    return rated.keySet().stream()
        .filter(other -> rated.size() <= 2 * count || rated.getOrDefault(other, 0.0) >= 0.3)
        .sorted(Comparator.comparingDouble(other -> -rated.getOrDefault(other, 0.0)))
        .limit(count)
        .toList();
  }

  private List<OWLEntity> nearest(OWLEntity entity, Stream<OWLEntity> others, int count) {
    Map<String, OWLEntity> byName = new HashMap<>();
    peers(entity, others).forEach(other -> byName.put(names.apply(other), other));
    return task.nearest(names.apply(entity), byName.keySet(), count).stream()
        .map(byName::get)
        .toList();
  }

  /** Keeps those that can stand in the entity's place, and that the axiom does not have yet. */
  private Stream<OWLEntity> peers(OWLEntity entity, Stream<OWLEntity> others) {
    Set<OWLEntity> used = task.wrong().signature().collect(Collectors.toSet());
    return others.filter(
        other ->
            other.getEntityType().equals(entity.getEntityType())
                && (other.isOWLDatatype() || !other.isBuiltIn())
                && !used.contains(other));
  }

  private static Stream<OWLEntity> linked(Map<OWLEntity, Set<OWLEntity>> links, OWLEntity from) {
    return links.getOrDefault(from, Set.of()).stream();
  }
}
