package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Order;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Real;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Text;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.Namespaces;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Gives literals and restricted datatypes their meaning, and remembers it. One thread uses it. */
public final class DatatypeMap {
  private final Map<OWLDatatype, Optional<Datatype>> datatypes = new HashMap<>();
  private final Map<OWLDatatypeRestriction, ValueSet> restrictions = new HashMap<>();
  private final Map<OWLLiteral, Optional<DataValue>> values = new HashMap<>();

  private final Map<List<Object>, DataGuard> builtIns = new HashMap<>();

  /** Returns a built-in of SWRL. It refuses one that is unknown, or takes other arguments. */
  public DataGuard builtIn(IRI name, int arguments) {
    return builtIns.computeIfAbsent(
        List.of(name, arguments), key -> SwrlBuiltIn.of(name, arguments));
  }

  /** Tells whether the datatype's values are known. The other methods take only such datatypes. */
  public boolean knows(OWLDatatype datatype) {
    return datatypes
        .computeIfAbsent(datatype, type -> Optional.ofNullable(Datatype.named(type.toStringID())))
        .isPresent();
  }

  private Datatype known(OWLDatatype datatype) {
    if (!knows(datatype)) {
      throw new Unsupported(
          "The values of the datatype "
              + name(datatype)
              + " are not known, so they cannot be compared or restricted.");
    }
    return Objects.requireNonNull(datatypes.get(datatype)).orElseThrow();
  }

  /**
   * Tells whether the literal is of a datatype of OWL 2, and yet has no value. OWL 2 has no dates
   * or durations, so a malformed one is no fault for other tools, and is left undecided here.
   */
  public boolean isIllTyped(OWLLiteral literal) {
    try {
      return OWL2Datatype.isBuiltIn(literal.getDatatype().getIRI())
          && knows(literal.getDatatype())
          && valueIfAny(literal).isEmpty();
    } catch (Unsupported unreadable) {
      return false;
    }
  }

  private Optional<DataValue> valueIfAny(OWLLiteral literal) {
    return values.computeIfAbsent(
        literal,
        form ->
            Optional.ofNullable(
                form.hasLang()
                    ? new Text(
                        ValueSpace.LANG_STRING,
                        form.getLiteral(),
                        form.getLang().toLowerCase(Locale.ROOT))
                    : known(form.getDatatype()).read(form.getLiteral())));
  }

  public DataValue value(OWLLiteral literal) {
    return valueIfAny(literal).orElseThrow(() -> new Unsupported(illTyped(literal) + "."));
  }

  /** Says what is wrong with an ill-typed literal, without a full stop. */
  public static String illTyped(OWLLiteral literal) {
    return quoted(literal) + " is no value of " + name(literal.getDatatype());
  }

  public static String name(OWLDatatype datatype) {
    return Stream.of(Namespaces.XSD, Namespaces.RDF, Namespaces.RDFS, Namespaces.OWL)
        .filter(known -> datatype.toStringID().startsWith(known.getPrefixIRI()))
        .map(
            known ->
                datatype.toStringID().replace(known.getPrefixIRI(), known.getPrefixName() + ":"))
        .findFirst()
        .orElse(datatype.getIRI().toQuotedString());
  }

  private static String quoted(OWLLiteral literal) {
    String text = literal.getLiteral().replaceAll("\\s", " ");
    return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
  }

  public ValueSet values(OWLDatatype datatype) {
    return known(datatype).values();
  }

  public ValueSet values(List<OWLLiteral> literals) {
    return new ValueSet.Listed(
        literals.stream().map(this::value).collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  public ValueSet values(OWLDatatypeRestriction restriction) {
    return restrictions.computeIfAbsent(
        restriction,
        unknown -> {
          OWLDatatype type = restriction.getDatatype();
          return ValueSet.allOf(
              Stream.concat(
                      Stream.of(values(type)),
                      restriction.facetRestrictions().map(facet -> facet(type, facet)))
                  .toList());
        });
  }

  private ValueSet facet(OWLDatatype datatype, OWLFacetRestriction restriction) {
    ValueSpace space = known(datatype).space();
    OWLFacet facet = restriction.getFacet();
    if (!takes(space, facet)) {
      throw new Unsupported(
          "In OWL 2, " + name(datatype) + " takes no facet " + facet.getShortForm() + ".");
    }
    DataValue limit = value(restriction.getFacetValue());
    Function<String, Unsupported> needs =
        what ->
            new Unsupported(
                "The facet "
                    + facet.getShortForm()
                    + " needs "
                    + what
                    + ", but "
                    + quoted(restriction.getFacetValue())
                    + " is of "
                    + name(restriction.getFacetValue().getDatatype())
                    + ".");
    switch (facet) {
      case LENGTH, MIN_LENGTH, MAX_LENGTH -> {
        if (!ValueSet.Subspace.INTEGER.contains(limit) || ((Real) limit).value().signum() < 0) {
          throw needs.apply("a whole number from 0, such as \"6\"^^xsd:integer");
        }
        long length =
            ((Real) limit)
                .value()
                .numerator()
                .min(BigInteger.valueOf(Regex.UNBOUNDED - 1))
                .longValue();
        return TextSpaces.matching(
            Regex.ANY_CHARACTER.repeat(
                facet == OWLFacet.MAX_LENGTH ? 0 : length,
                facet == OWLFacet.MIN_LENGTH ? Regex.UNBOUNDED : length));
      }
      case PATTERN, LANG_RANGE -> {
        if (!(limit instanceof Text text) || limit.space() != ValueSpace.STRING) {
          throw needs.apply("a string");
        }
        return facet == OWLFacet.PATTERN
            ? TextSpaces.matching(XsdPattern.whole(text.text()))
            : TextSpaces.tagged(text.text());
      }
      default -> {
        if (limit.space() != space) {
          throw needs.apply("a value of " + name(datatype));
        }
        Order side =
            facet == OWLFacet.MIN_INCLUSIVE || facet == OWLFacet.MIN_EXCLUSIVE
                ? Order.GREATER
                : Order.LESS;
        boolean inclusive = facet == OWLFacet.MIN_INCLUSIVE || facet == OWLFacet.MAX_INCLUSIVE;
        return new ValueSet.Bounded(limit, inclusive ? Set.of(side, Order.EQUAL) : Set.of(side));
      }
    }
  }

  private static boolean takes(ValueSpace space, OWLFacet facet) {
    boolean length =
        facet == OWLFacet.LENGTH || facet == OWLFacet.MIN_LENGTH || facet == OWLFacet.MAX_LENGTH;
    return switch (space) {
      case HEX_BINARY, BASE64_BINARY -> length;
      case STRING, ANY_URI -> length || facet == OWLFacet.PATTERN;
      case LANG_STRING -> length || facet == OWLFacet.PATTERN || facet == OWLFacet.LANG_RANGE;
      case BOOLEAN, XML_LITERAL, OTHER -> false;
      default -> facet.getShortForm().endsWith("clusive");
    };
  }
}
