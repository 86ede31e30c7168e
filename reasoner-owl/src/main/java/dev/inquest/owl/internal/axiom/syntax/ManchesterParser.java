package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/**
 * Reads one axiom in Manchester syntax. The OWL API's parser for this lacks many kinds of axiom,
 * and cannot take new names.
 */
final class ManchesterParser {
  private static final List<Function<ManchesterParser, OWLAxiom>> READINGS =
      List.of(
          ManchesterParser::headed,
          ManchesterParser::aboutClass,
          ManchesterParser::aboutObjectProperty,
          ManchesterParser::aboutDataProperty,
          ManchesterParser::aboutIndividual,
          ManchesterParser::headedData,
          ManchesterParser::aboutDatatype);

  private final OWLDataFactory factory = ParseTarget.FACTORY;
  private final TokenCursor in;
  private final EntityResolver names;
  private final ExpressionParser read;

  private ManchesterParser(List<ManchesterToken> tokens, OwlNames known, boolean defining) {
    this.in = new TokenCursor(tokens, known);
    this.names = new EntityResolver(known, defining);
    this.read = new ExpressionParser(in, names);
  }

  /**
   * Returns the first reading that fits.
   *
   * @throws Mismatch of the reading that got furthest
   */
  static OWLAxiom parse(List<ManchesterToken> tokens, OwlNames names, boolean defining) {
    Mismatch furthest = null;
    for (Function<ManchesterParser, OWLAxiom> reading : READINGS) {
      ManchesterParser parser = new ManchesterParser(tokens, names, defining);
      try {
        OWLAxiom axiom = reading.apply(parser);
        if (parser.in.peek(0).kind() != ManchesterToken.Kind.END) {
          throw parser.in.expected("the end of the axiom");
        }
        return axiom.getAxiomWithoutAnnotations();
      } catch (Mismatch e) {
        furthest = furthest == null || e.progress > furthest.progress ? e : furthest;
      }
    }
    throw Objects.requireNonNull(furthest);
  }

  private OWLAxiom headed() {
    if (in.take("EquivalentClasses:")) {
      return factory.getOWLEquivalentClassesAxiom(classes());
    }
    if (in.take("DisjointClasses:")) {
      return factory.getOWLDisjointClassesAxiom(classes());
    }
    if (in.take("EquivalentProperties:")) {
      return factory.getOWLEquivalentObjectPropertiesAxiom(list(read::objectProperty));
    }
    if (in.take("DisjointProperties:")) {
      return factory.getOWLDisjointObjectPropertiesAxiom(list(read::objectProperty));
    }
    if (in.take("SameIndividual:")) {
      return factory.getOWLSameIndividualAxiom(list(read::individual));
    }
    if (in.take("DifferentIndividuals:")) {
      return factory.getOWLDifferentIndividualsAxiom(list(read::individual));
    }
    if (in.take("Functional:")) {
      return factory.getOWLFunctionalObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("InverseFunctional:")) {
      return factory.getOWLInverseFunctionalObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("Transitive:")) {
      return factory.getOWLTransitiveObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("Symmetric:")) {
      return factory.getOWLSymmetricObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("Asymmetric:")) {
      return factory.getOWLAsymmetricObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("Reflexive:")) {
      return factory.getOWLReflexiveObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("Irreflexive:")) {
      return factory.getOWLIrreflexiveObjectPropertyAxiom(read.objectProperty());
    }
    if (in.take("Rule:")) {
      return new RuleParser(in, names, read).rule();
    }
    if (in.takeExactly("not") && in.take("(")) {
      return read.closed(fact(read.individual(), false), ")");
    }
    throw new Mismatch(-1, in.expected("an axiom").error);
  }

  private OWLAxiom headedData() {
    if (in.take("EquivalentProperties:")) {
      return factory.getOWLEquivalentDataPropertiesAxiom(list(read::dataProperty));
    }
    if (in.take("DisjointProperties:")) {
      return factory.getOWLDisjointDataPropertiesAxiom(list(read::dataProperty));
    }
    in.expect("Functional:");
    return factory.getOWLFunctionalDataPropertyAxiom(read.dataProperty());
  }

  private OWLAxiom aboutClass() {
    OWLClassExpression c = read.classExpression();
    if (in.take("SubClassOf")) {
      return factory.getOWLSubClassOfAxiom(c, read.classExpression());
    }
    if (in.take("EquivalentTo")) {
      return factory.getOWLEquivalentClassesAxiom(c, read.classExpression());
    }
    if (in.take("DisjointWith")) {
      OWLClassExpression other = read.classExpression();
      return c.equals(other)
          ? factory.getOWLSubClassOfAxiom(c, factory.getOWLNothing())
          : factory.getOWLDisjointClassesAxiom(c, other);
    }
    if (c.isNamed() && in.take("DisjointUnionOf")) {
      return factory.getOWLDisjointUnionAxiom(c.asOWLClass(), classes());
    }
    if (in.take("HasKey")) {
      return factory.getOWLHasKeyAxiom(
          c,
          this.<OWLPropertyExpression>list(
              () -> read.seesDataProperty(0) ? read.dataProperty() : read.objectProperty()));
    }
    throw in.expected("a keyword such as SubClassOf, EquivalentTo or DisjointWith");
  }

  private OWLAxiom aboutObjectProperty() {
    List<OWLObjectPropertyExpression> chain = in.separated("o", read::objectProperty);
    if (chain.size() > 1) {
      in.expect("SubPropertyOf");
      return factory.getOWLSubPropertyChainOfAxiom(chain, read.objectProperty());
    }
    OWLObjectPropertyExpression p = chain.get(0);
    if (in.take("SubPropertyOf")) {
      return factory.getOWLSubObjectPropertyOfAxiom(p, read.objectProperty());
    }
    if (in.take("EquivalentTo")) {
      return factory.getOWLEquivalentObjectPropertiesAxiom(p, read.objectProperty());
    }
    if (in.take("DisjointWith")) {
      OWLObjectPropertyExpression other = read.objectProperty();
      return p.equals(other)
          ? factory.getOWLObjectPropertyDomainAxiom(p, factory.getOWLNothing())
          : factory.getOWLDisjointObjectPropertiesAxiom(p, other);
    }
    if (in.take("InverseOf")) {
      return factory.getOWLInverseObjectPropertiesAxiom(p, read.objectProperty());
    }
    if (in.take("Domain")) {
      return factory.getOWLObjectPropertyDomainAxiom(p, read.classExpression());
    }
    if (in.take("Range")) {
      return factory.getOWLObjectPropertyRangeAxiom(p, read.classExpression());
    }
    throw in.expected("a keyword such as SubPropertyOf, Domain or Range");
  }

  private OWLAxiom aboutDataProperty() {
    OWLDataProperty p = read.dataProperty();
    if (in.take("SubPropertyOf")) {
      return factory.getOWLSubDataPropertyOfAxiom(p, read.dataProperty());
    }
    if (in.take("EquivalentTo")) {
      return factory.getOWLEquivalentDataPropertiesAxiom(p, read.dataProperty());
    }
    if (in.take("DisjointWith")) {
      OWLDataPropertyExpression other = read.dataProperty();
      return p.equals(other)
          ? factory.getOWLDataPropertyDomainAxiom(p, factory.getOWLNothing())
          : factory.getOWLDisjointDataPropertiesAxiom(p, other);
    }
    if (in.take("Domain")) {
      return factory.getOWLDataPropertyDomainAxiom(p, read.classExpression());
    }
    if (in.take("Range")) {
      return factory.getOWLDataPropertyRangeAxiom(p, read.dataRange());
    }
    throw in.expected("a keyword such as SubPropertyOf, Domain or Range");
  }

  private OWLAxiom aboutDatatype() {
    OWLDatatype type = names.entity(in, EntityType.DATATYPE);
    in.expect("EquivalentTo");
    return factory.getOWLDatatypeDefinitionAxiom(type, read.dataRange());
  }

  private OWLAxiom aboutIndividual() {
    OWLIndividual i = read.individual();
    if (!in.peek(0).isName()
        || TokenCursor.isKeyword(in.peek(0).text())
        || names.find(in.peek(0)).isEmpty()) {
      if (in.take("Type") || in.take("Types")) {
        return factory.getOWLClassAssertionAxiom(read.classExpression(), i);
      }
      if (in.take("SameAs")) {
        return factory.getOWLSameIndividualAxiom(i, read.individual());
      }
      if (in.take("DifferentFrom")) {
        OWLIndividual other = read.individual();
        return i.equals(other)
            ? factory.getOWLClassAssertionAxiom(factory.getOWLNothing(), i)
            : factory.getOWLDifferentIndividualsAxiom(i, other);
      }
      if (in.take("Facts")) {
        return fact(i, !in.takeExactly("not"));
      }
      // Else a mistyped keyword, as in "A SubClasOf B", would define a property.
      if (in.peek(0).kind() == ManchesterToken.Kind.WORD
          && in.peek(0).text().matches("[A-Z][^:]*:?|(?i:sub(cl|pr)|equivalent|disjoint).*")) {
        throw in.expected("a keyword such as Type, or a property");
      }
    }
    return fact(i, true);
  }

  private OWLAxiom fact(OWLIndividual subject, boolean holds) {
    if (read.seesDataProperty(1)) {
      OWLDataProperty p = read.dataProperty();
      return holds
          ? factory.getOWLDataPropertyAssertionAxiom(p, subject, read.literal())
          : factory.getOWLNegativeDataPropertyAssertionAxiom(p, subject, read.literal());
    }
    OWLObjectPropertyExpression p = read.objectProperty();
    return holds
        ? factory.getOWLObjectPropertyAssertionAxiom(p, subject, read.individual())
        : factory.getOWLNegativeObjectPropertyAssertionAxiom(p, subject, read.individual());
  }

  private List<OWLClassExpression> classes() {
    return list(read::classExpression);
  }

  private <T> List<T> list(Supplier<T> item) {
    return in.separated(",", item);
  }
}
