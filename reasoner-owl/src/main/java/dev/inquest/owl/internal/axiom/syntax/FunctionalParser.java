package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.InputException;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Reads one axiom in functional syntax: spells out its names, and hands it to the OWL API. */
final class FunctionalParser {
  /** In a key, a bracket follows the name of a class too. */
  private static final Pattern CONSTRUCTOR =
      Pattern.compile(
          "Annotation|DatatypeRestriction|(Object|Data)((Intersection|Union|Complement|One|Inverse)Of"
              + "|(Some|All)ValuesFrom|Has(Value|Self)|(Min|Max|Exact)Cardinality)");

  private FunctionalParser() {}

  static boolean fits(List<ManchesterToken> tokens) {
    String first = tokens.get(0).text();
    return tokens.get(0).kind() == ManchesterToken.Kind.WORD
        && tokens.get(1).isSymbol("(")
        && Character.isUpperCase(first.charAt(0))
        && !first.endsWith(":");
  }

  static OWLAxiom parse(List<ManchesterToken> tokens, OwlNames names, boolean defining) {
    OWLAxiom axiom = Formulas.read(spelledOut(tokens, new EntityResolver(names, true), names));
    if (!defining) {
      axiom
          .signature()
          .filter(e -> !e.isOWLAnnotationProperty() && !names.at(e.getIRI()).contains(e))
          .findFirst()
          .ifPresent(
              e -> {
                throw InputException.unknown(
                    e.getEntityType().getPrintName().toLowerCase(Locale.ROOT),
                    e.getIRI().toString().replace(EntityResolver.NEW_NAMES, ""),
                    names.displayed(known -> known.isType(e.getEntityType())));
              });
    }
    return axiom;
  }

  private static String spelledOut(
      List<ManchesterToken> tokens, EntityResolver resolver, OwlNames names) {
    boolean key = tokens.get(0).text().equals("HasKey");
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < tokens.size() - 1; i++) {
      ManchesterToken token = tokens.get(i);
      boolean verbatim =
          token.kind() == ManchesterToken.Kind.WORD
              && (token.isAnonymous()
                  || token.text().matches("\\d+")
                  || (tokens.get(i + 1).isSymbol("(")
                      && (i == 0 || !key || CONSTRUCTOR.matcher(token.text()).matches()))
                  || (i > 0 && tokens.get(i - 1).isSymbol("@")));
      if (token.kind() == ManchesterToken.Kind.STRING) {
        out.append(' ').append(FunctionalPrinter.quote(token.text(), '"'));
      } else if (!token.isName()) {
        out.append(token.text());
      } else if (verbatim) {
        out.append(i > 0 && tokens.get(i - 1).isSymbol("@") ? "" : " ")
            .append(token.text())
            .append(' ');
      } else {
        out.append(resolver.among(token, names.find(token), 0).toQuotedString());
      }
    }
    return out.toString();
  }
}
