package dev.inquest.owl.internal.files.reading;

import dev.inquest.owl.internal.axiom.Fingerprint;
import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.util.OWLObjectDuplicator;
import org.semanticweb.owlapi.util.RemappingIndividualProvider;

/**
 * Names anonymous individuals after what a file says of them. A parser's names change from run to
 * run, and an author's {@code _:x} must not capture that of another file. Two files get the same
 * name only for individuals of which they say the same, and there one individual serves for both.
 */
public final class AnonymousNames {
  private final Map<String, String> stable = new HashMap<>();
  private final OWLOntologyManager manager;

  public AnonymousNames(Collection<OWLAxiom> axioms, OWLOntologyManager manager) {
    this.manager = manager;
    Map<String, List<OWLAxiom>> uses = new LinkedHashMap<>();
    for (OWLAxiom axiom : axioms) {
      ids(axiom).forEach(id -> uses.computeIfAbsent(id, i -> new ArrayList<>()).add(axiom));
    }
    Map<String, Integer> copies = new HashMap<>();
    for (String id : uses.keySet()) {
      if (!stable.containsKey(id)) {
        nameGroup(linkedTo(id, uses), uses, copies);
      }
    }
  }

  private static List<String> linkedTo(String first, Map<String, List<OWLAxiom>> uses) {
    List<String> group = new ArrayList<>(List.of(first));
    Set<String> seen = new HashSet<>(group);
    for (int i = 0; i < group.size(); i++) {
      uses.getOrDefault(group.get(i), List.of())
          .forEach(axiom -> ids(axiom).stream().filter(seen::add).forEach(group::add));
    }
    return group;
  }

  private void nameGroup(
      List<String> group, Map<String, List<OWLAxiom>> uses, Map<String, Integer> copies) {
    Map<String, String> looks = new HashMap<>();
    group.forEach(
        id ->
            looks.put(
                id,
                describe(
                    uses.getOrDefault(id, List.of()).stream(),
                    other -> other.equals(id) ? "_:self" : "_:other")));
    Map<String, String> numbers = new HashMap<>();
    group.stream()
        .sorted(Comparator.comparing(looks::get))
        .forEachOrdered(id -> numbers.put(id, "n" + numbers.size()));
    String whole =
        Fingerprint.full(
            describe(
                group.stream().flatMap(id -> uses.getOrDefault(id, List.of()).stream()),
                numbers::get));
    int copy = copies.merge(whole, 1, Integer::sum);
    numbers.forEach((id, number) -> stable.put(id, "_:x" + Fingerprint.of(whole + copy + number)));
  }

  private static String describe(Stream<OWLAxiom> axioms, UnaryOperator<String> name) {
    FunctionalPrinter printer =
        new FunctionalPrinter(
            IRI::toQuotedString, individual -> name.apply(individual.toStringID()));
    return axioms.map(printer::print).sorted().collect(Collectors.joining());
  }

  public static List<String> ids(OWLAxiom axiom) {
    return axiom.anonymousIndividuals().map(OWLAnonymousIndividual::toStringID).toList();
  }

  public OWLAxiom toStable(OWLAxiom axiom) {
    return rename(axiom, stable);
  }

  /** Returns the axiom with the names that the parser gave. */
  public OWLAxiom toParsed(OWLAxiom axiom) {
    Map<String, String> parsed = new HashMap<>();
    stable.forEach((id, name) -> parsed.put(name, id));
    return rename(axiom, parsed);
  }

  private OWLAxiom rename(OWLAxiom axiom, Map<String, String> names) {
    if (names.isEmpty() || ids(axiom).isEmpty()) {
      return axiom;
    }
    RemappingIndividualProvider provider =
        new RemappingIndividualProvider(false, ParseTarget.FACTORY) {
          @Override
          public OWLAnonymousIndividual getOWLAnonymousIndividual(String id) {
            return ParseTarget.FACTORY.getOWLAnonymousIndividual(names.getOrDefault(id, id));
          }
        };
    return new OWLObjectDuplicator(manager, Map.of(), provider).duplicateObject(axiom);
  }
}
