package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import java.math.BigDecimal;
import java.util.List;
import org.semanticweb.owlapi.model.EntityType;

/**
 * One cell or row of an alignment.
 *
 * @param first an IRI, or a literal in quotes; empty where the file has an expression in its place
 * @param written the relation as the file spells it
 * @param kinds the kinds of entity that the relation is for, the likeliest first
 * @param negated whether the file says that the relation does not hold
 * @param strict whether the relation is false of two equivalent entities
 */
record Mapping(
    String first,
    String second,
    MappingRelation relation,
    String written,
    List<EntityType<?>> kinds,
    boolean negated,
    boolean strict,
    double confidence,
    Source source,
    RemovableSpan extent) {
  static final List<EntityType<?>> ANY_KIND =
      List.of(
          EntityType.CLASS,
          EntityType.OBJECT_PROPERTY,
          EntityType.DATA_PROPERTY,
          EntityType.NAMED_INDIVIDUAL);

  /** Stays below one half, so that a diagnosis is always likelier than its supersets. */
  double faultProbability() {
    return 0.01 + 0.48 * (1 - Math.max(0, Math.min(1, confidence)));
  }

  /** Reads a confidence. A mapping that states none is taken as sure. */
  static double confidence(String text, Source source) {
    String number = text.strip().replace(',', '.');
    try {
      return number.isEmpty()
          ? 1
          : number.endsWith("%")
              ? new BigDecimal(number.replace("%", "").strip()).doubleValue() / 100
              : new BigDecimal(number).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(
          source,
          "the confidence '" + text.strip() + "' is not a number",
          "Give a number from 0 to 1, or leave it empty.");
    }
  }

  String shown() {
    return shown(first) + (negated ? " not " : " ") + written + " " + shown(second);
  }

  private static String shown(String iri) {
    return iri.isEmpty() ? "(an expression)" : iri.startsWith("\"") ? iri : "<" + iri + ">";
  }
}
