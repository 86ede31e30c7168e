package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue;
import dev.inquest.owl.internal.reasoning.datatype.DatatypeMap;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataIntersectionOf;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDataUnionOf;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryDataRange;

/**
 * Translates data ranges and literals. A datatype that is neither known nor defined is opaque: it
 * is some set of values, and each of its literals is some member.
 */
final class DataRangeTranslator {
  final DatatypeMap datatypes;
  private final ValueLabels labels;
  private final Map<OWLDatatype, OWLDataRange> definitions = new HashMap<>();
  private final Set<OWLDatatype> unfolding = new HashSet<>();
  private final Map<OWLDatatype, Optional<ValueSet>> unfolded = new HashMap<>();

  DataRangeTranslator(DatatypeMap datatypes, ValueLabels labels) {
    this.datatypes = datatypes;
    this.labels = labels;
  }

  /**
   * Notes a definition. All must be noted before any translation; the first of a datatype counts.
   */
  void define(OWLDatatypeDefinitionAxiom definition) {
    if (datatypes.knows(definition.getDatatype())) {
      throw new Unsupported(
          "The datatype "
              + DatatypeMap.name(definition.getDatatype())
              + " has a meaning of its own, and cannot be defined.");
    }
    definitions.putIfAbsent(definition.getDatatype(), definition.getDataRange());
  }

  /** Tells whether a definition agrees with the one that counts. */
  boolean agrees(OWLDatatypeDefinitionAxiom definition, Cancellation cancellation) {
    Optional<ValueSet> first = values(definition.getDatatype());
    if (definition.getDataRange().equals(definitions.get(definition.getDatatype()))) {
      return true;
    }
    Supplier<Unsupported> opaque =
        () -> new Unsupported("OWL 2 DL lets a datatype have only one definition.");
    ValueSet one = first.orElseThrow(opaque);
    ValueSet other = values(definition.getDataRange()).orElseThrow(opaque);
    return ValueSet.anyOf(List.of(one.and(other.complement()), other.and(one.complement())))
        .sample(1, cancellation)
        .isEmpty();
  }

  /** Returns the range's values; empty if something opaque is in it. */
  Optional<ValueSet> values(OWLDataRange range) {
    if (range instanceof OWLDatatype datatype) {
      return datatypes.knows(datatype)
          ? Optional.of(datatypes.values(datatype))
          : defined(datatype);
    } else if (range instanceof OWLDatatypeRestriction restriction) {
      return Optional.of(datatypes.values(restriction));
    } else if (range instanceof OWLDataComplementOf complement) {
      return values(complement.getDataRange()).map(ValueSet::complement);
    } else if (range instanceof OWLDataOneOf list) {
      List<OWLLiteral> literals = list.values().map(this::spelt).toList();
      return literals.stream().anyMatch(this::isOpaque)
          ? Optional.empty()
          : Optional.of(datatypes.values(literals));
    }
    List<OWLDataRange> operands = ((OWLNaryDataRange) range).getOperandsAsList();
    List<ValueSet> parts = operands.stream().flatMap(operand -> values(operand).stream()).toList();
    return Optional.of(
            range instanceof OWLDataUnionOf ? ValueSet.anyOf(parts) : ValueSet.allOf(parts))
        .filter(whole -> parts.size() == operands.size());
  }

  private Optional<ValueSet> defined(OWLDatatype datatype) {
    OWLDataRange definition = definitions.get(datatype);
    if (definition != null && !unfolded.containsKey(datatype)) {
      if (!unfolding.add(datatype)) {
        throw new Unsupported("OWL 2 DL lets no datatype be defined by itself.");
      }
      unfolded.put(datatype, values(definition));
    }
    return unfolded.getOrDefault(datatype, Optional.empty());
  }

  /** Returns the range, or its complement. */
  Concept concept(OWLDataRange range, boolean positive, OWLAxiom source) {
    Optional<ValueSet> known = values(range).map(set -> positive ? set : set.complement());
    if (known.isPresent()) {
      ValueSet set = known.get();
      return set.equals(ValueSet.everything())
          ? Concept.TOP
          : set.equals(ValueSet.nothing()) ? Concept.BOTTOM : label(set, source);
    } else if (range instanceof OWLDatatype datatype) {
      OWLDataRange definition = definitions.get(datatype);
      return definition == null
          ? opaque(datatype, positive)
          : concept(definition, positive, source);
    } else if (range instanceof OWLDataComplementOf complement) {
      return concept(complement.getDataRange(), !positive, source);
    }
    List<Concept> parts =
        range instanceof OWLDataOneOf list
            ? list.values().<Concept>map(literal -> only(literal, positive, source)).toList()
            : ((OWLNaryDataRange) range)
                .operands()
                .map(part -> concept(part, positive, source))
                .toList();
    return (range instanceof OWLDataIntersectionOf) == positive
        ? Concept.and(parts)
        : Concept.or(parts);
  }

  /** Returns the set of just the literal's value, or its complement. */
  Name only(OWLLiteral literal, boolean positive, OWLAxiom source) {
    if (isOpaque(literal)) {
      return opaque(literal, positive);
    }
    ValueSet one = ValueSet.of(value(literal));
    return label(positive ? one : one.complement(), source);
  }

  Name label(ValueSet values, OWLAxiom source) {
    return new Name(labels.label(values, source), true);
  }

  DataValue value(OWLLiteral literal) {
    return datatypes.value(spelt(literal));
  }

  boolean isIllTyped(OWLLiteral literal) {
    return datatypes.isIllTyped(spelt(literal));
  }

  boolean isOpaque(OWLLiteral literal) {
    return !datatypes.knows(spelt(literal).getDatatype());
  }

  boolean isCustom(OWLDatatype datatype) {
    return !datatypes.knows(datatype);
  }

  /** A literal of a defined datatype is written as one of the datatype that it narrows. */
  private OWLLiteral spelt(OWLLiteral literal) {
    OWLDataRange definition = definitions.get(literal.getDatatype());
    if (definition == null) {
      return literal;
    }
    values(literal.getDatatype());
    OWLDataRange base =
        definition instanceof OWLDatatypeRestriction restriction
            ? restriction.getDatatype()
            : definition;
    if (!base.isOWLDatatype()) {
      throw new Unsupported(
          "The datatype "
              + DatatypeMap.name(literal.getDatatype())
              + " narrows no single other, so it has no literals.");
    }
    return spelt(ParseTarget.FACTORY.getOWLLiteral(literal.getLiteral(), base.asOWLDatatype()));
  }

  private static Name opaque(OWLDatatype datatype, boolean positive) {
    return new Name(AtomicConcept.create("internal:datatype#" + datatype.toStringID()), positive);
  }

  private static Name opaque(OWLLiteral literal, boolean positive) {
    return new Name(
        AtomicConcept.create(
            "internal:literal#" + literal.getDatatype().toStringID() + " " + literal.getLiteral()),
        positive);
  }
}
