package dev.inquest.benchmarks.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the approved OWL 2 DL tests of the direct semantics from the W3C's manifest. */
final class W3cManifest {
  private static final String TEST = "http://www.w3.org/2007/OWL/testOntology#";
  private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

  enum Kind {
    CONSISTENCY("ConsistencyTest", "Premise"),
    INCONSISTENCY("InconsistencyTest", "Premise"),
    ENTAILMENT("PositiveEntailmentTest", "Conclusion"),
    NON_ENTAILMENT("NegativeEntailmentTest", "NonConclusion");

    private final String type;
    private final String document;

    Kind(String type, String document) {
      this.type = type;
      this.document = document;
    }
  }

  /** One claim in one syntax. The imports are documents by their IRIs. */
  record Claim(
      String id,
      Kind kind,
      String ending,
      String premise,
      String conclusion,
      Map<String, String> imports) {
    @Override
    public String toString() {
      return id + " " + kind + " " + ending;
    }
  }

  private W3cManifest() {}

  static List<Claim> read(Path file)
      throws IOException, SAXException, ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    Element root;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      root = factory.newDocumentBuilder().parse(in).getDocumentElement();
    }
    Map<String, Element> importable = new HashMap<>();
    elements(root, TEST, "importedOntologyIRI")
        .map(iri -> (Element) iri.getParentNode())
        .forEach(node -> importable.put(node.getAttributeNS(RDF, "about"), node));
    return elements(root, TEST, "TestCase")
        .filter(test -> resources(test, TEST, "status").contains(TEST + "Approved"))
        .filter(test -> resources(test, TEST, "species").contains(TEST + "DL"))
        .filter(test -> resources(test, TEST, "semantics").contains(TEST + "DIRECT"))
        .flatMap(test -> claims(test, importable).stream())
        .toList();
  }

  private static List<Claim> claims(Element test, Map<String, Element> importable) {
    Map<String, String> imports = new TreeMap<>();
    for (String name : resources(test, TEST, "importedOntology")) {
      Element node = importable.get(name);
      imports.put(
          resources(node, TEST, "importedOntologyIRI").get(0), text(node, "rdfXmlInputOntology"));
    }
    List<Claim> claims = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (String syntax : List.of("rdfXml", "fs")) {
        String premise = text(test, syntax + "PremiseOntology");
        String conclusion = text(test, syntax + kind.document + "Ontology");
        if (resources(test, RDF, "type").contains(TEST + kind.type)
            && !premise.isEmpty()
            && !conclusion.isEmpty()) {
          claims.add(
              new Claim(
                  text(test, "identifier"),
                  kind,
                  syntax.equals("fs") ? "ofn" : "rdf",
                  premise,
                  conclusion,
                  imports));
        }
      }
    }
    return claims;
  }

  private static String text(Element parent, String name) {
    return elements(parent, TEST, name).map(Element::getTextContent).findFirst().orElse("").strip();
  }

  private static List<String> resources(Element parent, String namespace, String name) {
    return elements(parent, namespace, name)
        .map(child -> child.getAttributeNS(RDF, "resource"))
        .toList();
  }

  private static Stream<Element> elements(Element parent, String namespace, String name) {
    NodeList nodes = parent.getElementsByTagNameNS(namespace, name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
  }
}
