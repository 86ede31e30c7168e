package dev.inquest.owl.internal.reasoning.locality;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Parts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;

/**
 * Splits the assertions by individual. Without nominals, keys, rules and the universal property,
 * models of the parts lie side by side as one model of the whole. That individuals differ then
 * holds by itself, and a link that only a domain and a range can see may be added afterwards. So
 * neither joins two parts; it belongs to both.
 */
public final class IndividualParts {
  private final AxiomIndex index;
  private final IndexSet axioms;
  private final Map<OWLEntity, Boolean> unseen = new HashMap<>();

  private IndividualParts(AxiomIndex index, IndexSet axioms) {
    this.index = index;
    this.axioms = axioms;
  }

  public static Parts of(AxiomIndex index, IndexSet axioms) {
    IndexSet facts = axioms.intersection(index.assertions());
    boolean separable =
        !facts.isEmpty()
            && !axioms.intersects(index.binding())
            && facts.stream().mapToObj(index::axiom).allMatch(IndividualParts::isLocal);
    return separable ? new IndividualParts(index, axioms).split(facts) : Parts.whole(axioms);
  }

  private static boolean isLocal(OWLAxiom fact) {
    return fact instanceof OWLClassAssertionAxiom type
        ? !new AxiomSignature(type.getClassExpression()).individual
        : fact instanceof OWLIndividualAxiom;
  }

  private Parts split(IndexSet facts) {
    IndexSet loose = facts.filter(fact -> isLoose(index.axiom(fact)));
    Map<OWLObject, List<Integer>> homes = new HashMap<>();
    List<List<Integer>> parts = new ArrayList<>();
    for (IndexSet joined : Parts.byNames(facts.minus(loose), this::individuals).own()) {
      List<Integer> part = new ArrayList<>(joined.stream().boxed().toList());
      parts.add(part);
      joined.stream().forEach(fact -> individuals(fact).forEach(one -> homes.put(one, part)));
    }
    for (int fact : loose.toArray()) {
      for (OWLObject one : individuals(fact).toList()) {
        List<Integer> home = homes.computeIfAbsent(one, unused -> new ArrayList<>());
        if (home.isEmpty()) {
          parts.add(home);
        }
        home.add(fact);
      }
    }
    return new Parts(
        axioms.minus(facts),
        parts.stream().map(part -> IndexSet.of(part.stream().mapToInt(i -> i))).toList());
  }

  private boolean isLoose(OWLAxiom fact) {
    return fact instanceof OWLDifferentIndividualsAxiom
        || (fact instanceof OWLObjectPropertyAssertionAxiom link
            && unseen.computeIfAbsent(link.getProperty().getNamedProperty(), this::isUnseen));
  }

  private boolean isUnseen(OWLEntity property) {
    return !property.isBuiltIn()
        && index.mentioning(index.symbol(property)).intersection(axioms).stream()
            .mapToObj(index::axiom)
            .allMatch(axiom -> isBlindTo(property, axiom));
  }

  private static boolean isBlindTo(OWLEntity property, OWLAxiom axiom) {
    if (axiom instanceof OWLObjectPropertyDomainAxiom domain) {
      return !domain.getDomain().containsEntityInSignature(property);
    }
    if (axiom instanceof OWLObjectPropertyRangeAxiom range) {
      return !range.getRange().containsEntityInSignature(property);
    }
    return axiom instanceof OWLObjectPropertyAssertionAxiom;
  }

  private Stream<? extends OWLObject> individuals(int fact) {
    OWLAxiom axiom = index.axiom(fact);
    if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> link) {
      return Stream.<OWLObject>of(link.getSubject(), link.getObject())
          .filter(OWLObject::isIndividual);
    }
    return axiom instanceof OWLClassAssertionAxiom type
        ? Stream.of(type.getIndividual())
        : ((OWLNaryIndividualAxiom) axiom).individuals();
  }
}
