package dev.inquest.owl.internal.files.alignment;

import static dev.inquest.owl.internal.axiom.ParseTarget.FACTORY;

import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.vocab.OWLRDFVocabulary;

/** What the names in mappings stand for: entities of the ontologies, or codes from outside. */
final class Vocabulary {
  /** All OBO ontologies share one folder, and each has its own prefix in it. */
  private static final Pattern OBO = Pattern.compile("(?<=/obo/)[A-Za-z][A-Za-z0-9]*_(?=[^/#]*$)");

  private final OwlSyntax syntax;
  private final NavigableSet<String> iris = new TreeSet<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, OWLEntity> codes = new HashMap<>();

  Vocabulary(OwlSyntax syntax, List<AlignmentFile> files) {
    this.syntax = syntax;
    syntax.iris().forEach(iri -> iris.add(iri.toString()));
    Stream.concat(
            iris.stream(),
            Stream.of(MappingPredicates.OWL, MappingPredicates.RDF, MappingPredicates.RDFS))
        .forEach(iri -> used.add(stem(namespace(iri))));
    for (AlignmentFile file : files) {
      file.mappings().stream()
          .flatMap(mapping -> Stream.of(mapping.first(), mapping.second()))
          .filter(this::isInModel)
          .forEach(iri -> file.namespace(iri).ifPresent(n -> used.add(stem(namespace(n, iri)))));
    }
    // Codes that are mapped to the model take their kinds first.
    for (boolean alone : List.of(false, true)) {
      for (AlignmentFile file : files) {
        for (Mapping mapping : file.mappings()) {
          if (mapping.relation() != MappingRelation.LOOSE
              && mapping.relation() != MappingRelation.UNKNOWN) {
            admit(file, mapping, true, alone);
            admit(file, mapping, false, alone);
          }
        }
      }
    }
  }

  private void admit(AlignmentFile file, Mapping mapping, boolean first, boolean alone) {
    String iri = first ? mapping.first() : mapping.second();
    List<EntityType<?>> partner =
        entities(first ? mapping.second() : mapping.first()).stream()
            .<EntityType<?>>map(OWLEntity::getEntityType)
            .toList();
    if (entities(iri).isEmpty()
        && (alone || !partner.isEmpty())
        && outside(file, iri).isPresent()) {
      EntityType<?> kind =
          mapping.relation() == MappingRelation.INSTANCE_OF
              ? first ? EntityType.NAMED_INDIVIDUAL : EntityType.CLASS
              : Stream.concat(mapping.kinds().stream(), Stream.of(EntityType.ANNOTATION_PROPERTY))
                  .filter(partner::contains)
                  .findFirst()
                  .orElse(mapping.kinds().get(0));
      codes.put(iri, FACTORY.getOWLEntity(kind, IRI.create(iri)));
    }
  }

  /** Lets users type the codes. Call this once all mappings are translated. */
  void introduceCodes() {
    codes.values().stream().sorted().forEach(syntax::name);
  }

  /** Returns the entities of a name: none if it is unknown, several where it is punned. */
  List<OWLEntity> entities(String iri) {
    OWLEntity code = codes.get(iri);
    if (code != null) {
      return List.of(code);
    }
    List<OWLEntity> exact = at(iri);
    return exact.isEmpty() ? at(FileBases.inward(iri)) : exact;
  }

  private List<OWLEntity> at(String text) {
    IRI iri = IRI.create(text);
    List<OWLEntity> logical = syntax.at(iri);
    return logical.isEmpty()
            && (iris.contains(text) || OWLRDFVocabulary.BUILT_IN_AP_IRIS.contains(iri))
        ? List.of(FACTORY.getOWLAnnotationProperty(iri))
        : logical;
  }

  boolean isCode(String iri) {
    return codes.containsKey(iri);
  }

  boolean isInModel(String iri) {
    return !isCode(iri) && !entities(iri).isEmpty();
  }

  /** Returns the namespace of a name, if no ontology uses it and the format allows for that. */
  Optional<String> outside(AlignmentFile file, String iri) {
    return file.namespace(iri)
        .map(prefix -> namespace(prefix, iri))
        .filter(namespace -> !isUsed(namespace) && !isOfAFile(iri));
  }

  private boolean isOfAFile(String iri) {
    String inward = FileBases.inward(iri);
    return !inward.equals(iri) && isUsed(namespace(inward));
  }

  private boolean isUsed(String namespace) {
    String next = iris.ceiling(namespace);
    return used.contains(stem(namespace))
        || (next != null
            && next.startsWith(namespace)
            && namespace(next).length() <= namespace.length());
  }

  /** The prefix gives the namespace, unless there is none or it stands for all of OBO. */
  private static String namespace(String prefix, String iri) {
    return prefix.isEmpty() || prefix.endsWith("/obo/") ? namespace(iri) : prefix;
  }

  private static String namespace(String iri) {
    int end = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'));
    return iri.substring(
        0,
        OBO.matcher(iri)
            .results()
            .findFirst()
            .map(MatchResult::end)
            .orElse((end < 0 ? iri.lastIndexOf(':') : end) + 1));
  }

  /** A namespace with the wrong scheme or last sign is misspelt, and not from outside. */
  private static String stem(String namespace) {
    return namespace
        .replaceFirst("^https?://(www\\.)?", "")
        .replaceFirst("[/#_]{1,2}$", "")
        .toLowerCase(Locale.ROOT);
  }
}
