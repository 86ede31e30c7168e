package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.text.XmlParser;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The OWL API's OWL/XML parser, behind a check of each element's children. By itself it skips an
 * element that it does not know or expect, and keeps only the last of too many.
 *
 * <p>Its XML limits cannot be set, so it gets a checked copy with all entities written out.
 */
final class OwlXmlReader extends DefaultHandler {
  /**
   * A row has the letter of a kind, a pattern for the sorted letters of the children, and elements.
   * C is a class expression, D a data property, I an individual, L a literal, O an object property,
   * R a data range, V a variable and X an axiom. Annotations may stand anywhere.
   */
  private static final String GRAMMAR =
      """
      W X* Ontology
      X - Prefix Import
      A [ILNU]* Annotation
      N - AnnotationProperty
      U - IRI AbbreviatedIRI
      L - Literal
      I - NamedIndividual AnonymousIndividual
      D - DataProperty
      O - ObjectProperty
      O O ObjectInverseOf
      H O+ ObjectPropertyChain
      R - Datatype
      R R DataComplementOf
      R R+ DataIntersectionOf DataUnionOf
      R L+ DataOneOf
      R F+R DatatypeRestriction
      F L FacetRestriction
      C - Class
      C C ObjectComplementOf
      C C+ ObjectIntersectionOf ObjectUnionOf
      C I* ObjectOneOf
      C CO ObjectSomeValuesFrom ObjectAllValuesFrom
      C IO ObjectHasValue
      C O ObjectHasSelf
      C C?O ObjectMinCardinality ObjectMaxCardinality ObjectExactCardinality
      C DR DataSomeValuesFrom DataAllValuesFrom
      C DL DataHasValue
      C DR? DataMinCardinality DataMaxCardinality DataExactCardinality
      X [CDINOR] Declaration
      X CC SubClassOf
      X C+ EquivalentClasses DisjointClasses DisjointUnion
      X [HO]O SubObjectPropertyOf
      X O+ EquivalentObjectProperties DisjointObjectProperties
      X OO? InverseObjectProperties
      X CO ObjectPropertyDomain ObjectPropertyRange
      X O FunctionalObjectProperty InverseFunctionalObjectProperty TransitiveObjectProperty
      X O ReflexiveObjectProperty IrreflexiveObjectProperty
      X O SymmetricObjectProperty AsymmetricObjectProperty
      X DD SubDataPropertyOf
      X D+ EquivalentDataProperties DisjointDataProperties
      X CD DataPropertyDomain
      X DR DataPropertyRange
      X D FunctionalDataProperty
      X RR DatatypeDefinition
      X CD*O* HasKey
      X I+ SameIndividual DifferentIndividuals
      X CI ClassAssertion
      X IIO ObjectPropertyAssertion NegativeObjectPropertyAssertion
      X DIL DataPropertyAssertion NegativeDataPropertyAssertion
      X [ILNU]+ AnnotationAssertion SubAnnotationPropertyOf
      X [ILNU]+ AnnotationPropertyDomain AnnotationPropertyRange
      X BE DLSafeRule
      B M* Body
      E M* Head
      V - Variable
      M C[IV] ClassAtom
      M LR|RV DataRangeAtom
      M IIO|IOV|OVV ObjectPropertyAtom
      M DIL|DIV|DLV|DVV DataPropertyAtom
      M [LV]* BuiltInAtom
      M [IV]{2} SameIndividualAtom DifferentIndividualsAtom
      """;

  private record Rule(char kind, Pattern children) {}

  private record Open(Rule rule, int line, StringBuilder children) {}

  private final Map<String, Rule> rules = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final OWLXMLDocumentFormat format = new OWLXMLDocumentFormat();
  private final StringBuilder copy = new StringBuilder();
  private int copiedLines = 1;
  private final Input input;
  private @Nullable Locator locator;

  /** The depth of the markup inside a literal, which the OWL API must not see. */
  private int markup;

  private OwlXmlReader(Input input) {
    this.input = input;
    for (String row : GRAMMAR.lines().toList()) {
      List<String> words = List.of(row.split(" ", -1));
      Rule rule = new Rule(row.charAt(0), Pattern.compile(words.get(1).replace("-", "")));
      words.subList(2, words.size()).forEach(name -> rules.put(name, rule));
    }
  }

  static OWLDocumentFormat read(Input input, String text, IRI base, OWLOntology target)
      throws SAXException {
    OwlXmlReader reader = new OwlXmlReader(input);
    reader.format.setDefaultPrefix(base + "#");
    XmlParser.parse(text, base.toString(), true, reader);
    new OWLXMLParser()
        .parse(
            new StringDocumentSource(reader.copy.toString(), base, null, null),
            target,
            new OWLOntologyLoaderConfiguration());
    return reader.format;
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (!open.isEmpty() && open.element().rule.kind == 'L') {
      markup++;
      return;
    }
    int line = locator == null ? 0 : locator.getLineNumber();
    Rule rule = rules.get(name);
    if (rule == null) {
      throw InputException.unknown("OWL/XML element", name, rules.keySet()).at(input.line(line));
    }
    if (open.isEmpty()
        ? rule.kind != 'W'
        : open.element().rule.kind == 'W' && "AX".indexOf(rule.kind) < 0) {
      throw invalid(line, name + " cannot stand here");
    }
    String base = attributes.getValue("xml:base");
    if (open.isEmpty() && base != null) {
      format.setDefaultPrefix(base.endsWith("#") || base.endsWith("/") ? base : base + "#");
    } else if (!open.isEmpty() && rule.kind != 'A') {
      open.element().children.append(rule.kind);
    }
    String prefix = attributes.getValue("name");
    String iri = attributes.getValue("IRI");
    if (name.equals("Prefix") && prefix != null && iri != null) {
      format.setPrefix(prefix, iri);
    }
    open.push(new Open(rule, line, new StringBuilder()));
    copy.append('<').append(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      copy.append(attributes.getQName(i).startsWith("xml:") ? " xml:" : " ");
      copy.append(attributes.getLocalName(i)).append("=\"");
      attributes.getValue(i).chars().forEach(this::copyEscaped);
      copy.append('"');
    }
    closeTag();
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    if (markup > 0) {
      markup--;
      return;
    }
    Open element = open.pop();
    char[] children = element.children.toString().toCharArray();
    Arrays.sort(children);
    if (!element.rule.children.matcher(new String(children)).matches()) {
      throw invalid(
          element.line, name + " lacks one of its parts, or has one that does not belong there");
    }
    copy.append("</").append(name);
    closeTag();
  }

  @Override
  public void characters(char[] text, int from, int length) {
    if ("LUX".indexOf(open.element().rule.kind) >= 0) {
      CharBuffer.wrap(text, from, length).chars().forEach(this::copyEscaped);
    }
  }

  /** From 24 on, the JDK limits named references such as amp, but not numeric ones. */
  private void copyEscaped(int c) {
    if (c < ' ' || c == '&' || c == '<' || c == '>' || c == '"') {
      copy.append("&#").append(c).append(';');
    } else {
      copy.append((char) c);
    }
  }

  /** Each tag ends on its original line, so that the OWL API's errors name that line. */
  private void closeTag() {
    for (; locator != null && copiedLines < locator.getLineNumber(); copiedLines++) {
      copy.append('\n');
    }
    copy.append('>');
  }

  private InputException invalid(int line, String cause) {
    return new InputException(
        input.line(line),
        "this is not valid OWL/XML: " + cause,
        "Correct that element, or save the ontology again from its editor.");
  }
}
