package dev.inquest.owl.internal.files.text;

import dev.inquest.core.input.Input;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The syntaxes of ontology files. Telling them apart loads nothing of the OWL API. */
public enum OntologyDialect {
  RDF_XML("rdf-xml", "RDF/XML", "owl", "rdf"),
  OWL_XML("owl-xml", "OWL/XML", "owx"),
  TURTLE("turtle", "Turtle", "ttl", "nt"),
  FUNCTIONAL("owl-functional", "OWL functional syntax", "ofn"),
  MANCHESTER("manchester", "Manchester syntax", "omn"),
  OBO("obo", "OBO format", "obo");

  private static final Pattern XML_START =
      Pattern.compile("<(\\?|!|[\\w.-]+(:[\\w.-]+)?\\s|(\\w+:RDF|\\w+)/?>)");
  private static final Pattern ELEMENT =
      Pattern.compile("<!--.*?-->|<(?:[\\w.-]+:)?([A-Za-z][\\w.-]*)[\\s/>]", Pattern.DOTALL);
  private static final Pattern FUNCTIONAL_START =
      Pattern.compile("Prefix\\s*\\(\\s*[^\\s:()]*:\\s*=|Ontology\\s*\\(");
  private static final Pattern MANCHESTER_START =
      Pattern.compile(
          "(Prefix|Ontology|Class|ObjectProperty|DataProperty|Individual|Datatype|AnnotationProperty):\\s");
  private static final Pattern TURTLE_START =
      Pattern.compile(
          "(?i)@?prefix\\s+\\S*:\\s*<|@?base\\s*<|(<[^<>\\s]*>|_:\\S+)\\s*(<[^<>\\s]*>|a\\s)");

  private static final Pattern OBO_START =
      Pattern.compile(
          "(?:![^\\r"
              + "\\n"
              + "]*+\\s*+){0,200}+((format-version|data-version|default-namespace|idspace|ontology):|\\[(Term|Typedef|Instance)])");

  public final String formatName;
  public final String title;
  private final String extensions;

  OntologyDialect(String formatName, String title, String... extensions) {
    this.formatName = formatName;
    this.title = title;
    this.extensions = " " + String.join(" ", extensions) + " ";
  }

  public static Optional<OntologyDialect> byName(Input input) {
    return Stream.of(values())
        .filter(d -> d.extensions.contains(" " + input.extension() + " "))
        .findFirst();
  }

  public static Optional<OntologyDialect> byContent(Input input) {
    String head = input.head();
    String text = head.substring(HashComments.skip(head, 0));
    if (XML_START.matcher(text).lookingAt()) {
      String root = rootElement(text);
      boolean rdf =
          root.equals("RDF") || (text.contains("22-rdf-syntax-ns#") && text.contains(":about="));
      return rdf
              && !root.equalsIgnoreCase("html")
              && (!root.equals("Ontology") || !text.contains("IRI="))
          ? Optional.of(RDF_XML)
          : root.equals("Ontology") ? Optional.of(OWL_XML) : Optional.empty();
    } else if (OBO_START.matcher(text).lookingAt()) {
      return Optional.of(OBO);
    }
    return FUNCTIONAL_START.matcher(text).lookingAt()
        ? Optional.of(FUNCTIONAL)
        : MANCHESTER_START.matcher(text).lookingAt()
            ? Optional.of(MANCHESTER)
            : TURTLE_START.matcher(text).lookingAt() ? Optional.of(TURTLE) : Optional.empty();
  }

  /** Returns the local name of the first XML element, or "" if the text does not begin as XML. */
  public static String rootElement(String text) {
    Matcher element = ELEMENT.matcher(text);
    while (text.stripLeading().startsWith("<") && element.find()) {
      if (element.group(1) != null) {
        return element.group(1);
      }
    }
    return "";
  }

  public boolean isXml() {
    return this == RDF_XML || this == OWL_XML;
  }
}
