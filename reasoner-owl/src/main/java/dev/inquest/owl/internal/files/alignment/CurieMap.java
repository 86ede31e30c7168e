package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The prefixes of an SSSOM file. */
final class CurieMap {
  private static final Pattern FULL_IRI = Pattern.compile("\\w+://.*|(urn|file):.*");

  private final Map<String, String> prefixes =
      new TreeMap<>(
          Map.of(
              "owl", MappingPredicates.OWL,
              "rdf", MappingPredicates.RDF,
              "rdfs", MappingPredicates.RDFS,
              "skos", MappingPredicates.SKOS,
              "semapv", MappingPredicates.SEMAPV,
              "sssom", MappingPredicates.SSSOM,
              "xsd", "http://www.w3.org/2001/XMLSchema#",
              "linkml", "https://w3id.org/linkml/"));

  void declare(String prefix, String namespace) {
    prefixes.put(prefix, namespace);
  }

  /** Returns what the prefix of a name stands for; it is empty for a full IRI. */
  String namespace(String name) {
    int colon = name.indexOf(':');
    return colon < 0 || name.startsWith("//", colon + 1)
        ? ""
        : prefixes.getOrDefault(name.substring(0, colon), "");
  }

  String expand(String name, Source source) {
    int colon = name.indexOf(':');
    String namespace = namespace(name);
    if (name.startsWith("<") && name.endsWith(">")) {
      return name.substring(1, name.length() - 1);
    } else if (!namespace.isEmpty()) {
      return namespace + name.substring(colon + 1);
    } else if (FULL_IRI.matcher(name).matches()) {
      return name;
    } else if (name.startsWith("#")) {
      throw new InputException(
          source,
          "'" + name + "' is no name: below the header, a row that starts with # is a mapping too",
          "Delete the row, or the #.");
    }
    throw colon < 0
        ? new InputException(source, "'" + name + "' has no prefix", "Write it as PREFIX:NAME.")
        : new InputException(
            source,
            "the prefix of '" + name + "' is not declared",
            "Add the line '#  "
                + name.substring(0, colon)
                + ": IRI' under '#curie_map:' at the top of the file.");
  }

  String shorten(String iri) {
    return prefixes.entrySet().stream()
        .filter(prefix -> iri.startsWith(prefix.getValue()))
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
        .orElse("<" + iri + ">");
  }
}
