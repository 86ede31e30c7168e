package dev.inquest.owl.internal.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The prefixes of an SSSOM file. Nothing else in its YAML metadata bears on the logic. */
final class CurieMap {
  private static final Pattern HEADING = Pattern.compile("(\\s*)curie_map\\s*:\\s*(\\{)?.*");
  private static final Pattern ENTRY = Pattern.compile("([\\w.-]+)\\s*:\\s+([^\\s,{}#][^\\s,{}]*)");
  private static final Pattern FULL_IRI = Pattern.compile("\\w+://.*|(urn|file):.*");

  private final Map<String, String> prefixes =
      new TreeMap<>(
          Map.of(
              "owl", Predicates.OWL,
              "rdf", Predicates.RDF,
              "rdfs", Predicates.RDFS,
              "skos", Predicates.SKOS,
              "semapv", Predicates.SEMAPV,
              "sssom", Predicates.SSSOM,
              "xsd", "http://www.w3.org/2001/XMLSchema#",
              "linkml", "https://w3id.org/linkml/"));

  /** Takes in the {@code curie_map} of some lines of YAML, in block or flow style. */
  void read(List<String> yaml) {
    int outer = -1;
    for (String quoted : yaml) {
      String line = quoted.replaceAll("[\"']", "").replaceFirst("(^|\\s)#.*", "");
      Matcher heading = HEADING.matcher(line);
      if (heading.matches()) {
        outer = heading.group(1).length();
        add(line.substring(line.indexOf(':') + 1));
      } else if (outer >= 0 && line.length() - line.stripLeading().length() > outer) {
        add(line);
      } else if (!line.isBlank()) {
        outer = -1;
      }
    }
  }

  private void add(String entries) {
    ENTRY.matcher(entries).results().forEach(e -> prefixes.put(e.group(1), e.group(2)));
  }

  String expand(String name, Source source) {
    int colon = name.indexOf(':');
    String namespace = colon < 0 ? null : prefixes.get(name.substring(0, colon));
    if (name.startsWith("<") && name.endsWith(">")) {
      return name.substring(1, name.length() - 1);
    } else if (namespace != null && !name.startsWith("//", colon + 1)) {
      return namespace + name.substring(colon + 1);
    } else if (FULL_IRI.matcher(name).matches()) {
      return name;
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
