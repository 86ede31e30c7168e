package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.Fingerprint;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.SetOntologyID;
import org.semanticweb.owlapi.model.parameters.Imports;

/** Writes a few axioms so that they can stand inside an existing file. */
final class AxiomSnippets {
  private static final Pattern PREFIX =
      Pattern.compile("(?m)^(?:@prefix|Prefix:) (\\S*:) (<\\S*>).*\\R");

  /** Empty lines and comments. The group is a literal, whose lines may look like these. */
  private static final Pattern FILLER =
      Pattern.compile(
          "(?m)(\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3}|\"(?:[^\"\\\\]++|\\\\.)*+\")|^(?:#.*|["
              + " \\t]*)(?:\\R|\\z)");

  private AxiomSnippets() {}

  /** Returns Turtle statements or Manchester frames, with full IRIs where a prefix is missing. */
  static String plain(ParsedText file, List<OWLAxiom> axioms) {
    boolean turtle = file.dialect() == OntologyDialect.TURTLE;
    String text =
        stored(
            file,
            axioms,
            turtle ? new TurtleDocumentFormat() : new ManchesterSyntaxDocumentFormat());
    String body = text.substring(text.indexOf('\n', text.indexOf("<urn:inquest:snippet>")) + 1);
    if (turtle && !file.text().contains("rdf:type")) {
      body = body.replaceAll("(?m)^([^\"\\n]*\\s)rdf:type(?=\\s)", "$1a");
    }
    Matcher prefix = PREFIX.matcher(text);
    while (prefix.find()) {
      String name = Pattern.quote(prefix.group(1));
      String iri = prefix.group(2);
      if (turtle
          && !Pattern.compile("(?i:prefix)\\s*" + name + "\\s*<").matcher(file.text()).find()) {
        body =
            body.replaceAll(
                "(?<![^\\s(^])" + name + "([\\w-]+)",
                Matcher.quoteReplacement(iri.substring(0, iri.length() - 1)) + "$1>");
      }
    }
    if (!turtle) {
      body = withoutEmptyFrames(body, file);
    } else if (!file.text().contains(file.base().getNamespace())) {
      // These names are relative to wherever the file lies.
      body =
          body.replace("<" + file.base() + "#", "<#")
              .replace("<" + file.base().getNamespace(), "<");
    }
    return FILLER.matcher(body).replaceAll("$1").stripTrailing();
  }

  /** The writer gives every entity a frame. Only one that is new to the file needs it. */
  private static String withoutEmptyFrames(String frames, ParsedText file) {
    return Stream.of(frames.split("(?m)^(?=\\S)", -1))
        .filter(frame -> frame.strip().lines().count() > 1 || !file.text().contains(frame.strip()))
        .collect(Collectors.joining());
  }

  /** In RDF, only a declaration tells for sure what kind of class or property a name is. */
  static boolean needsDeclaration(OWLEntity entity, ParsedText file) {
    boolean ambiguous =
        (file.dialect() == OntologyDialect.RDF_XML || file.dialect() == OntologyDialect.TURTLE)
            && (entity.isOWLClass() || entity.isOWLObjectProperty() || entity.isOWLDataProperty())
            && file.ontology()
                .entitiesInSignature(entity.getIRI())
                .noneMatch(file.ontology()::isDeclared);
    return !entity.isBuiltIn()
        && !file.ontology().isDeclared(entity, Imports.INCLUDED)
        && (ambiguous || !file.ontology().containsEntityInSignature(entity));
  }

  static String stored(ParsedText file, List<OWLAxiom> axioms, PrefixDocumentFormat format) {
    ParseTarget part = new ParseTarget();
    part.applyChange(new SetOntologyID(part, IRI.create("urn:inquest:snippet")));
    part.addAxioms(axioms);
    axioms.stream()
        .flatMap(OWLAxiom::signature)
        .filter(e -> needsDeclaration(e, file))
        .forEach(e -> part.addAxiom(ParseTarget.FACTORY.getOWLDeclarationAxiom(e)));
    if (file.dialect() != OntologyDialect.OWL_XML) {
      Sentences.prefixes(file.format()).forEach(format::setPrefix);
    }
    format.setAddMissingTypes(false);
    // The writer numbers blank nodes from 1, as it did when it wrote the file.
    return file.store(part, format)
        .replaceAll("(nodeID=\"|_:)genid", "$1n" + Fingerprint.of(file.text() + axioms) + "x");
  }
}
