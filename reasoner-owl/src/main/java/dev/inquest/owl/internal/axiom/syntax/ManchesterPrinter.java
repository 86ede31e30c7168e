package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.Term;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Writes an axiom in Manchester syntax, with each nested expression in parentheses. */
final class ManchesterPrinter {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d*");
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");
  private final OwlNames names;

  ManchesterPrinter(OwlNames names) {
    this.names = names;
  }

  /** Returns the text, or nothing for an axiom that only functional syntax has. */
  Optional<String> print(OWLAxiom axiom) {
    return axiom.isLogicalAxiom() ? Optional.of(axiom(Term.of(axiom))) : Optional.empty();
  }

  private String axiom(Term term) {
    List<Object> a = term.arguments();
    return switch (term.name()) {
      case "SubClassOf" -> join(a, " SubClassOf ");
      case "EquivalentClasses" -> pairOrList(a, " EquivalentTo ", "EquivalentClasses: ");
      case "DisjointClasses" -> pairOrList(a, " DisjointWith ", "DisjointClasses: ");
      case "DisjointUnion" -> text(a.get(0)) + " DisjointUnionOf " + join(rest(a), ", ");
      case "SubObjectPropertyOf", "SubDataPropertyOf" -> join(a, " SubPropertyOf ");
      case "EquivalentObjectProperties", "EquivalentDataProperties" ->
          pairOrList(a, " EquivalentTo ", "EquivalentProperties: ");
      case "DisjointObjectProperties", "DisjointDataProperties" ->
          pairOrList(a, " DisjointWith ", "DisjointProperties: ");
      case "InverseObjectProperties" -> join(a, " InverseOf ");
      case "ObjectPropertyDomain", "DataPropertyDomain" -> join(a, " Domain ");
      case "ObjectPropertyRange", "DataPropertyRange" -> join(a, " Range ");
      case "DatatypeDefinition" -> join(a, " EquivalentTo ");
      case "ClassAssertion" -> text(a.get(1)) + " Type " + text(a.get(0));
      case "ObjectPropertyAssertion", "DataPropertyAssertion" -> fact(a);
      case "NegativeObjectPropertyAssertion", "NegativeDataPropertyAssertion" ->
          "not (" + fact(a) + ")";
      case "SameIndividual" -> pairOrList(a, " SameAs ", "SameIndividual: ");
      case "DifferentIndividuals" -> pairOrList(a, " DifferentFrom ", "DifferentIndividuals: ");
      case "HasKey" ->
          text(a.get(0))
              + " HasKey "
              + join(
                  rest(a).stream().flatMap(keys -> ((Term) keys).arguments().stream()).toList(),
                  ", ");
      case "DLSafeRule" -> ("Rule: " + join(a, " -> ")).strip();
      default -> term.name().replaceFirst("(Object|Data)Property", ": ") + text(a.get(0));
    };
  }

  private String expression(Term term) {
    List<Object> a = term.arguments();
    return switch (term.name()) {
      case "ObjectIntersectionOf", "DataIntersectionOf" -> joinNested(a, " and ");
      case "ObjectUnionOf", "DataUnionOf" -> joinNested(a, " or ");
      case "ObjectComplementOf", "DataComplementOf" -> "not " + nested(a.get(0));
      case "ObjectOneOf", "DataOneOf" -> "{" + join(a, ", ") + "}";
      case "ObjectSomeValuesFrom", "DataSomeValuesFrom" -> joinNested(a, " some ");
      case "ObjectAllValuesFrom", "DataAllValuesFrom" -> joinNested(a, " only ");
      case "ObjectHasValue", "DataHasValue" -> join(a, " value ");
      case "ObjectHasSelf" -> text(a.get(0)) + " Self";
      case "ObjectMinCardinality", "DataMinCardinality" -> cardinality(a, " min ");
      case "ObjectMaxCardinality", "DataMaxCardinality" -> cardinality(a, " max ");
      case "ObjectExactCardinality", "DataExactCardinality" -> cardinality(a, " exactly ");
      case "ObjectInverseOf" -> "inverse " + text(a.get(0));
      case "ObjectPropertyChain" -> join(a, " o ");
      case "DatatypeRestriction" -> text(a.get(0)) + facets(rest(a));
      case "Body", "Head" -> join(a, ", ");
      case "Variable" -> "?" + names.variable((IRI) a.get(0));
      case "SameIndividualAtom" -> "SameAs(" + join(a, ", ") + ")";
      case "DifferentIndividualsAtom" -> "DifferentFrom(" + join(a, ", ") + ")";
      default -> nested(a.get(0)) + "(" + join(rest(a), ", ") + ")";
    };
  }

  String text(Object part) {
    if (part instanceof Term term) {
      return expression(term);
    } else if (part instanceof OWLEntity entity) {
      return names.display(entity.getIRI());
    } else if (part instanceof IRI iri) {
      return names.display(iri);
    } else if (part instanceof OWLAnonymousIndividual individual) {
      return individual.toStringID();
    }
    return part instanceof OWLLiteral literal ? literal(literal) : part.toString();
  }

  private String nested(Object part) {
    boolean closed =
        !(part instanceof Term term)
            || term.name().endsWith("OneOf")
            || term.name().equals("ObjectInverseOf")
            || term.name().equals("DatatypeRestriction");
    return closed ? text(part) : "(" + text(part) + ")";
  }

  private String literal(OWLLiteral literal) {
    String value = literal.getLiteral();
    OWLDatatype type = literal.getDatatype();
    if ((type.isInteger() && INTEGER.matcher(value).matches())
        || type.isBoolean()
        || (OWL2Datatype.XSD_DECIMAL.matches(type) && DECIMAL.matcher(value).matches())) {
      return value;
    }
    return FunctionalPrinter.quote(value, '"')
        + (literal.hasLang() ? "@" + literal.getLang() : type.isString() ? "" : "^^" + text(type));
  }

  private String facets(List<Object> pairs) {
    StringJoiner out = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < pairs.size(); i += 2) {
      out.add(
          OWLFacet.getFacet((IRI) pairs.get(i)).getSymbolicForm() + " " + text(pairs.get(i + 1)));
    }
    return out.toString();
  }

  private String cardinality(List<Object> a, String keyword) {
    return text(a.get(1)) + keyword + a.get(0) + (a.size() > 2 ? " " + nested(a.get(2)) : "");
  }

  private String fact(List<Object> a) {
    return join(List.of(a.get(1), a.get(0), a.get(2)), " ");
  }

  private String pairOrList(List<Object> a, String infix, String heading) {
    return a.size() == 2 ? join(a, infix) : heading + join(a, ", ");
  }

  private String join(List<Object> parts, String separator) {
    return String.join(separator, parts.stream().map(this::text).toList());
  }

  private String joinNested(List<Object> parts, String separator) {
    return String.join(separator, parts.stream().map(this::nested).toList());
  }

  private static List<Object> rest(List<Object> parts) {
    return parts.subList(1, parts.size());
  }
}
