package dev.inquest.owl.internal.axiom.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inquest.core.Dpi;
import dev.inquest.core.Gloss;
import dev.inquest.owl.OwlProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

class GlossTest {
  private static Dpi<OWLAxiom> load(String axioms) throws OWLOntologyCreationException {
    String text =
        "Prefix(:=<http://example.org/>) Prefix(obo:=<http://purl.obolibrary.org/obo/>) Ontology("
            + axioms
            + ")";
    return OwlProblems.of(
        OWLManager.createOWLOntologyManager()
            .loadOntologyFromOntologyDocument(new StringDocumentSource(text)));
  }

  private static Gloss gloss(String axioms) throws OWLOntologyCreationException {
    Dpi<OWLAxiom> dpi = load(axioms);
    return dpi.gloss(dpi.knowledge().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SubClassOf(:Ship ObjectSomeValuesFrom(:poweredBy :Engine)) | Every ship is powered by some engine.
          SubClassOf(:Ship ObjectAllValuesFrom(:poweredBy :Engine)) | Every ship is powered only by engines, or by nothing.
          SubClassOf(:SailingShip ObjectComplementOf(:Ferry)) | No sailing ship is a ferry.
          SubClassOf(:Ship ObjectMaxCardinality(2 :hasPart :Mast)) | Every ship has at most 2 masts as part.
          SubClassOf(:Ship ObjectSomeValuesFrom(:tows ObjectUnionOf(:Ark :Tug))) | Every ship tows some (thing that is an ark or a tug).
          SubClassOf(:Ship ObjectSomeValuesFrom(:contributedTo :War)) | Every ship is related by 'contributedTo' to some war.
          SubClassOf(:Ship ObjectSomeValuesFrom(:isNotPartOf :Fleet)) | Every ship is related by 'isNotPartOf' to some fleet.
          SubClassOf(:Ship :ArkOrTug) | Every ship is an 'ArkOrTug'.
          SubClassOf(obo:SEA_0000001 :WindPowered) | Every 'SEA_0000001' is a wind powered thing.
          SubClassOf(:Ship :ship) | Every 'Ship' is a 'ship'.
          SubClassOf(:Ship owl:Nothing) | Nothing is a ship.
          DisjointClasses(:Ark :Ship :Tug) | Nothing is more than one of these: an ark, a ship, a tug.
          ObjectPropertyRange(:tows :Ship) | If x tows y, then y is a ship.
          InverseObjectProperties(:tows :towedBy) | x tows y if and only if y is towed by x.
          SubObjectPropertyOf(ObjectPropertyChain(:hasPart :tows) :pulls) | If x has y as part, and y tows z, then x pulls z.
          NegativeObjectPropertyAssertion(:tows :Ada :Bea) | It is false that Ada tows Bea.
          HasKey(:Ship (:tows) ()) | ``
          SubClassOf(:Ship ObjectSomeValuesFrom(:tows ObjectUnionOf(:Ark owl:Nothing))) | ``
          """)
  void readsAnAxiom(String axiom, String reading) throws OWLOntologyCreationException {
    assertEquals(reading, gloss(axiom).reading());
  }

  /** Every way to nest two constructs: a lost bracket would give two of them the same words. */
  @Test
  void differentAxiomsNeverShareAReading() throws OWLOntologyCreationException {
    List<String> types = List.of(":Ark", ":Tug");
    for (int depth = 0; depth < 2; depth++) {
      List<String> next = new ArrayList<>(types);
      for (String a : types) {
        next.add("ObjectComplementOf(" + a + ")");
        for (String head : List.of("SomeValuesFrom(", "AllValuesFrom(", "MaxCardinality(2 ")) {
          next.add("Object" + head + ":towedBy " + a + ")");
        }
        for (String b : types.stream().filter(other -> other.compareTo(a) > 0).toList()) {
          next.add("ObjectUnionOf(" + a + " " + b + ")");
          next.add("ObjectIntersectionOf(" + a + " " + b + ")");
        }
      }
      types = next;
    }
    Dpi<OWLAxiom> dpi =
        load(String.join(" ", types.stream().map(t -> "SubClassOf(:Ship " + t + ")").toList()));
    Map<String, OWLAxiom> read = new HashMap<>();
    for (var sentence : dpi.knowledge()) {
      OWLAxiom axiom = sentence.formula();
      assertEquals(axiom, read.computeIfAbsent(dpi.gloss(sentence).reading(), text -> axiom));
    }
    assertTrue(read.size() > 150);
  }

  @Test
  void hasTermsAndTheAxiomsOwnAnnotations() throws OWLOntologyCreationException {
    Gloss gloss =
        gloss(
            """
            SubClassOf(Annotation(:source "PMID:1") obo:SEA_0000001 :Ship)
            AnnotationAssertion(rdfs:label obo:SEA_0000001 "tug")
            AnnotationAssertion(rdfs:comment obo:SEA_0000001 "A comment.")
            AnnotationAssertion(obo:IAO_0000115 obo:SEA_0000001 "Ein Schlepper."@de)
            AnnotationAssertion(obo:IAO_0000115 obo:SEA_0000001 "It tows."@en)
            """);
    assertEquals(
        new Gloss(
            "Every tug is a ship.",
            List.of(
                new Gloss.Term("Ship", "Ship", "http://example.org/Ship", ""),
                new Gloss.Term(
                    "'tug'",
                    "SEA:0000001",
                    "http://purl.obolibrary.org/obo/SEA_0000001",
                    "It tows.")),
            List.of(new Gloss.Note("source", "PMID:1"))),
        gloss);
  }
}
