package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.Fingerprint;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.XmlPlace;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.SetOntologyID;
import org.semanticweb.owlapi.model.parameters.Imports;

/** Writes a few axioms so that they can stand inside an existing file. */
final class AxiomSnippets {
  private static final Pattern NAMESPACE = Pattern.compile("\\sxmlns(:[\\w.-]+|)=\"([^\"]*)\"");
  private static final Pattern PREFIX =
      Pattern.compile("(?m)^(?:@prefix|Prefix:) (\\S*:) (<\\S*>).*\\R");

  private AxiomSnippets() {}

  /** Returns elements for the root of an XML file. They declare the namespaces that it lacks. */
  static String xml(ParsedText file, List<OWLAxiom> axioms) {
    boolean rdf = file.dialect() == OntologyDialect.RDF_XML;
    String text =
        stored(file, axioms, rdf ? new RDFXMLDocumentFormat() : new OWLXMLDocumentFormat());
    XmlPlace root = XmlPlace.in(text).get(0);
    String host = XmlPlace.in(file.text()).get(0).startTag().replace('\'', '"');
    StringBuilder out = new StringBuilder();
    for (XmlPlace child : root.children()) {
      if (!child.name().matches("(owl:)?Ontology|Prefix") && !isBare(child, file)) {
        String element = text.substring(child.start(), child.end());
        out.append("    <").append(child.name());
        Matcher namespace = NAMESPACE.matcher(root.startTag());
        while (namespace.find()) {
          String prefix = namespace.group(1).replace(":", "");
          String use =
              prefix.isEmpty() ? "<[\\w.-]+[\\s/>]" : "[<\\s]" + Pattern.quote(prefix) + ":";
          if (!prefix.equals("xml")
              && !host.contains(namespace.group().strip())
              && Pattern.compile(use).matcher(element).find()) {
            out.append(' ').append(namespace.group().strip());
          }
        }
        out.append(element.substring(1 + child.name().length())).append('\n');
      }
    }
    return out.toString();
  }

  private static boolean isBare(XmlPlace element, ParsedText file) {
    return file.dialect() == OntologyDialect.RDF_XML
        && element.name().equals("rdf:Description")
        && element.children().isEmpty();
  }

  /** Returns Turtle statements or Manchester frames, with full IRIs where a prefix is missing. */
  static String plain(ParsedText file, List<OWLAxiom> axioms) {
    boolean turtle = file.dialect() == OntologyDialect.TURTLE;
    String text =
        stored(
            file,
            axioms,
            turtle ? new TurtleDocumentFormat() : new ManchesterSyntaxDocumentFormat());
    String body = text.substring(text.indexOf('\n', text.indexOf("<urn:inquest:snippet>")) + 1);
    Matcher prefix = PREFIX.matcher(text);
    while (prefix.find()) {
      String name = Pattern.quote(prefix.group(1));
      String iri = prefix.group(2);
      if (turtle
          && !Pattern.compile("\\s" + name + "\\s*" + Pattern.quote(iri))
              .matcher(file.text())
              .find()) {
        body =
            body.replaceAll(
                "(?<![^\\s(^])" + name + "([\\w-]+)",
                Matcher.quoteReplacement(iri.substring(0, iri.length() - 1)) + "$1>");
      }
    }
    if (!turtle) {
      body = withoutEmptyFrames(body, file);
    }
    return "\n"
        + body.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .collect(Collectors.joining("\n"));
  }

  /** The writer gives every entity a frame. Only one that is new to the file needs it. */
  private static String withoutEmptyFrames(String frames, ParsedText file) {
    return Stream.of(frames.split("(?m)^(?=\\S)", -1))
        .filter(frame -> frame.strip().lines().count() > 1 || !file.text().contains(frame.strip()))
        .collect(Collectors.joining());
  }

  private static String stored(
      ParsedText file, List<OWLAxiom> axioms, PrefixDocumentFormat format) {
    ParseTarget part = new ParseTarget();
    part.applyChange(new SetOntologyID(part, IRI.create("urn:inquest:snippet")));
    part.addAxioms(axioms);
    axioms.stream()
        .flatMap(OWLAxiom::signature)
        .filter(e -> !e.isBuiltIn() && !file.ontology().isDeclared(e, Imports.INCLUDED))
        .forEach(e -> part.addAxiom(ParseTarget.FACTORY.getOWLDeclarationAxiom(e)));
    if (file.dialect() != OntologyDialect.OWL_XML) {
      Sentences.prefixes(file.format()).forEach(format::setPrefix);
    }
    format.setAddMissingTypes(false);
    // The writer numbers blank nodes from 1, as it did when it wrote the file.
    return file.store(part, format)
        .replaceAll("(nodeID=\"|_:)genid", "$1n" + Fingerprint.of(file.text()) + "x");
  }
}
