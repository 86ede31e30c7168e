package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;

/** The entities of one problem, and the names that they are shown and typed by. */
final class OwlNames {
  /** Where rule variables live when they are written as {@code ?x}. */
  static final String VARIABLES = "urn:swrl:var#";

  private static final Pattern OPAQUE =
      Pattern.compile(
          "([A-Za-z]+[_-])?[A-Za-z]{0,4}\\d{4,}|[A-Z][A-Za-z]*_\\d+|[A-Z]?\\d+|.*\\p{XDigit}{8}([_-]\\p{XDigit}{4}){3}.*|R[0-9A-Za-z]*\\d[0-9A-Za-z]{15,}");
  private static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]*");
  private static final Pattern LOCAL = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.-]+");
  private static final Pattern TOLD_APART = Pattern.compile("(.*) \\(([^()]+)\\)");

  final Prefixes prefixes = new Prefixes();
  private final Map<IRI, List<OWLEntity>> entities = new HashMap<>();
  private final Set<IRI> annotationProperties = new HashSet<>();
  private final Map<String, List<IRI>> byShortName = new HashMap<>();
  private final Map<String, List<IRI>> byLabel = new HashMap<>();
  private final Map<IRI, List<OWLLiteral>> labels = new HashMap<>();

  private final Map<String, List<IRI>> byPrefLabel = new HashMap<>();
  private final Map<IRI, List<OWLLiteral>> prefLabels = new HashMap<>();

  /** The language tag of the labels to show, in lower case. */
  String language = "en";

  void addAll(Collection<? extends OWLEntity> more) {
    Set<String> namespaces = new HashSet<>();
    for (OWLEntity entity : more) {
      IRI iri = entity.getIRI();
      if (entity.isOWLAnnotationProperty()) {
        annotationProperties.add(iri);
      } else if (addTo(entities, iri, entity) && !BuiltIns.owns(iri)) {
        String text = iri.toString();
        int local = localStart(text);
        addTo(byShortName, text.substring(local), iri);
        namespaces.add(text.substring(0, local));
      }
    }
    new TreeSet<>(namespaces).forEach(prefixes::cover);
  }

  void label(IRI iri, OWLLiteral label) {
    if (!label.getLiteral().isBlank()) {
      addTo(byLabel, label.getLiteral().strip(), iri);
      addTo(labels, iri, label);
    }
  }

  /** Notes a skos:prefLabel. It counts for an entity that has no rdfs:label in any file. */
  void prefLabel(IRI iri, OWLLiteral label) {
    if (!label.getLiteral().isBlank()) {
      addTo(byPrefLabel, label.getLiteral().strip(), iri);
      addTo(prefLabels, iri, label);
    }
  }

  private List<IRI> prefLabelled(String text) {
    return byPrefLabel.getOrDefault(text, List.of()).stream()
        .filter(iri -> !labels.containsKey(iri))
        .toList();
  }

  /** The wanted tag, then its language in any region, then English, no language, and any other. */
  String rank(OWLLiteral label) {
    String tag = label.getLang();
    int rank =
        tag.equals(language)
            ? 0
            : primary(tag).equals(primary(language)) ? 1 : primary(tag).equals("en") ? 2 : 3;
    return rank + tag + " " + label.getLiteral();
  }

  private static String primary(String tag) {
    return tag.contains("-") ? tag.substring(0, tag.indexOf('-')) : tag;
  }

  private static <K, V> boolean addTo(Map<K, List<V>> map, K key, V value) {
    List<V> values = map.computeIfAbsent(key, k -> new ArrayList<>(1));
    return !values.contains(value) && values.add(value);
  }

  /** Returns the entities that a name can mean. */
  List<OWLEntity> find(ManchesterToken name) {
    List<OWLEntity> found =
        iris(name).stream().distinct().flatMap(iri -> at(iri).stream()).sorted().toList();
    return found.isEmpty() && name.kind() == ManchesterToken.Kind.WORD
        ? BuiltIns.named(name.text())
        : found;
  }

  List<OWLEntity> at(IRI iri) {
    List<OWLEntity> known = entities.get(iri);
    return known != null ? known : BuiltIns.at(iri);
  }

  List<IRI> iris() {
    return Stream.concat(entities.keySet().stream(), annotationProperties.stream()).toList();
  }

  private List<IRI> iris(ManchesterToken name) {
    String text = name.text();
    List<IRI> shortly = byShortName.getOrDefault(text, List.of());
    List<IRI> labelled =
        byLabel.getOrDefault(text, shortly.isEmpty() ? prefLabelled(text) : List.of());
    if (name.kind() == ManchesterToken.Kind.FULL_IRI) {
      return List.of(IRI.create(text));
    } else if (name.kind() == ManchesterToken.Kind.WORD) {
      return !shortly.isEmpty()
          ? shortly
          : text.contains(":")
              ? Stream.concat(
                      prefixes.expand(text).stream(), Stream.of(IRI.create(text), obo(text)))
                  .toList()
              : labelled;
    } else if (name.kind() != ManchesterToken.Kind.LABEL) {
      return List.of();
    }
    Matcher apart = TOLD_APART.matcher(text);
    return shortly.isEmpty() && labelled.isEmpty() && apart.matches()
        ? Stream.concat(
                byLabel.getOrDefault(apart.group(1), List.of()).stream(),
                prefLabelled(apart.group(1)).stream())
            .filter(iri -> shortName(iri).equals(apart.group(2)))
            .toList()
        : Stream.concat(labelled.stream(), shortly.stream()).toList();
  }

  static IRI obo(String id) {
    return IRI.create("http://purl.obolibrary.org/obo/" + id.replace(':', '_'));
  }

  Optional<OWLLiteral> bestLabel(IRI iri) {
    return labels.getOrDefault(iri, prefLabels.getOrDefault(iri, List.of())).stream()
        .min(Comparator.comparing(this::rank));
  }

  /** Returns the most readable name that means this IRI and no other. */
  String display(IRI iri) {
    String local = shortName(iri);
    OWLLiteral label = bestLabel(iri).orElse(null);
    if (label != null && OPAQUE.matcher(local).matches()) {
      String text = label.getLiteral().strip();
      for (String candidate : List.of(text, text + " (" + local + ")")) {
        if (meansOnly(ManchesterToken.Kind.LABEL, candidate, iri)) {
          return FunctionalPrinter.quote(candidate, '\'');
        }
      }
    }
    String full = iri.toString();
    String namespace = full.substring(0, localStart(full));
    // A number, as in an OBO id, says nothing without its prefix.
    boolean number = local.chars().allMatch(Character::isDigit) && prefixes.isDeclared(namespace);
    if (!BuiltIns.owns(iri) && !local.isEmpty() && !number) {
      boolean bare = BARE.matcher(local).matches() && !TokenCursor.isKeyword(local);
      if (meansOnly(bare ? ManchesterToken.Kind.WORD : ManchesterToken.Kind.LABEL, local, iri)) {
        return bare ? local : FunctionalPrinter.quote(local, '\'');
      }
    }
    for (String prefix : prefixes.of(namespace)) {
      if (LOCAL.matcher(local).matches()
          && meansOnly(ManchesterToken.Kind.WORD, prefix + local, iri)) {
        return prefix + local;
      }
    }
    return iri.toQuotedString();
  }

  private boolean meansOnly(ManchesterToken.Kind kind, String text, IRI iri) {
    List<IRI> meant = iris(new ManchesterToken(kind, text));
    return meant.contains(iri)
        && meant.stream().allMatch(other -> other.equals(iri) || !entities.containsKey(other));
  }

  String variable(IRI iri) {
    String local = shortName(iri);
    return iri.toString().equals(VARIABLES + local) && BARE.matcher(local).matches()
        ? local
        : iri.toQuotedString();
  }

  /** Returns the shown names of the entities that pass a test, sorted. */
  List<String> displayed(Predicate<OWLEntity> wanted) {
    return entities.values().stream()
        .flatMap(List::stream)
        .filter(wanted)
        .map(e -> display(e.getIRI()))
        .distinct()
        .sorted()
        .toList();
  }

  static String shortName(IRI iri) {
    String text = iri.toString();
    return text.substring(localStart(text));
  }

  private static int localStart(String iri) {
    int end = iri.lastIndexOf('#');
    end = end >= 0 ? end : iri.lastIndexOf('/');
    return (end >= 0 ? end : iri.lastIndexOf(':')) + 1;
  }
}
