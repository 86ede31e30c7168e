package dev.inquest.owl.internal.axiom.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.IRI;

/** The prefixes of all files of a problem. Two files may give one prefix different meanings. */
final class Prefixes {
  private static final Pattern LAST_WORD =
      Pattern.compile("([A-Za-z][\\w-]*)(\\.[A-Za-z]+)?[^A-Za-z]*$");
  private final Map<String, Set<String>> namespaces = new HashMap<>();
  private final Map<String, Set<String>> byNamespace = new HashMap<>();

  private final Set<String> madeUp = new HashSet<>();

  Prefixes() {
    add("owl:", "http://www.w3.org/2002/07/owl#");
    add("rdf:", "http://www.w3.org/1999/02/22-rdf-syntax-ns#");
    add("rdfs:", "http://www.w3.org/2000/01/rdf-schema#");
    add("xsd:", "http://www.w3.org/2001/XMLSchema#");
    add("swrlb:", "http://www.w3.org/2003/11/swrlb#");
  }

  /** Adds a prefix, which ends with its colon. */
  void add(String prefix, String namespace) {
    namespaces.computeIfAbsent(prefix, p -> new LinkedHashSet<>()).add(namespace);
    if (!prefix.equals(":")) {
      byNamespace.computeIfAbsent(namespace, n -> new LinkedHashSet<>()).add(prefix);
    }
  }

  /** Gives a namespace that has no prefix one made from its last word. */
  void cover(String namespace) {
    if (!byNamespace.containsKey(namespace)) {
      Matcher word = LAST_WORD.matcher(namespace);
      String stem = word.find() ? word.group(1) : "ns";
      String prefix = stem + ":";
      for (int n = 2; namespaces.containsKey(prefix); n++) {
        // With thousands of namespaces, counting up from 2 each time would be quadratic.
        prefix = stem + (n < 10 ? n : n + namespaces.size()) + ":";
      }
      add(prefix, namespace);
      madeUp.add(namespace);
    }
  }

  boolean isDeclared(String namespace) {
    return byNamespace.containsKey(namespace) && !madeUp.contains(namespace);
  }

  Set<String> of(String namespace) {
    return byNamespace.getOrDefault(namespace, Set.of());
  }

  /** Returns each IRI that a prefixed name could stand for. */
  List<IRI> expand(String name) {
    int local = name.indexOf(':') + 1;
    return namespaces.getOrDefault(name.substring(0, local), Set.of()).stream()
        .map(namespace -> IRI.create(namespace + name.substring(local)))
        .toList();
  }
}
