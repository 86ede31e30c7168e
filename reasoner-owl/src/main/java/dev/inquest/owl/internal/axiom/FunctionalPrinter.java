package dev.inquest.owl.internal.axiom;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.HasAnnotations;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;

/** Writes axioms in functional syntax, as a rule without their annotations. */
public final class FunctionalPrinter {
  static final FunctionalPrinter CANONICAL =
      new FunctionalPrinter(IRI::toQuotedString, OWLAnonymousIndividual::toStringID);

  private final Function<IRI, String> iris;
  private final Function<OWLAnonymousIndividual, String> anonymous;

  public FunctionalPrinter(
      Function<IRI, String> iris, Function<OWLAnonymousIndividual, String> anonymous) {
    this.iris = iris;
    this.anonymous = anonymous;
  }

  /** Returns the text with full IRIs. Ids are made from it, so it must never change. */
  public static String canonical(OWLAxiom axiom) {
    return CANONICAL.print(axiom);
  }

  /** Returns the text with full IRIs, and with the annotations. */
  public static String annotated(OWLAxiom axiom) {
    String text = canonical(axiom);
    int open = text.indexOf('(') + 1;
    return text.substring(0, open) + annotations(axiom) + text.substring(open);
  }

  private static String annotations(HasAnnotations of) {
    return of.annotations()
        .map(
            a ->
                "Annotation("
                    + annotations(a)
                    + CANONICAL.text(a.getProperty())
                    + " "
                    + CANONICAL.text(a.getValue())
                    + ") ")
        .collect(Collectors.joining());
  }

  public String print(OWLAxiom axiom) {
    return text(Term.of(axiom));
  }

  String text(Object part) {
    StringBuilder out = new StringBuilder(192);
    write(part, out);
    return out.toString();
  }

  private void write(Object part, StringBuilder out) {
    if (part instanceof Term term) {
      out.append(term.name()).append('(');
      String separator = "";
      for (Object argument : term.arguments()) {
        write(argument, out.append(separator));
        separator = " ";
      }
      out.append(')');
    } else if (part instanceof OWLEntity entity) {
      out.append(iris.apply(entity.getIRI()));
    } else if (part instanceof IRI iri) {
      out.append(iris.apply(iri));
    } else if (part instanceof OWLAnonymousIndividual individual) {
      out.append(anonymous.apply(individual));
    } else if (part instanceof OWLLiteral literal) {
      out.append(quote(literal.getLiteral(), '"'));
      if (literal.hasLang()) {
        out.append('@').append(literal.getLang());
      } else if (!literal.getDatatype().isString()) {
        out.append("^^").append(iris.apply(literal.getDatatype().getIRI()));
      }
    } else {
      out.append(part);
    }
  }

  public static String quote(String text, char quote) {
    return quote + text.replace("\\", "\\\\").replace("" + quote, "\\" + quote) + quote;
  }
}
