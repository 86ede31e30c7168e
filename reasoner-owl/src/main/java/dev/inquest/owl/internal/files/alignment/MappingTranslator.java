package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.Formulas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLProperty;

/** Turns the mappings of one file into axioms, and accounts for those that give none. */
final class MappingTranslator {
  private static final int MOST_NAMED = 20;

  /** Why a mapping is left out. A fault can hide behind some reasons, but not behind all. */
  private enum Reason {
    UNKNOWN_ENTITY("an entity is in none of the ontologies", true),
    UNKNOWN_RELATION("the relation is not known", true),
    EXPRESSION("only mappings between two names are read", true),
    SELF("an entity is set apart from itself", true),
    PREDICATE("the predicate is for another kind of entity", true),
    KINDS("OWL has no such axiom for these kinds of entity", true),
    ANNOTATION("an annotation property has no logical meaning", false),
    LOOSE("the relation has no logical meaning", false);

    private final String text;
    private final boolean mayHideFault;

    Reason(String text, boolean mayHideFault) {
      this.text = text;
      this.mayHideFault = mayHideFault;
    }
  }

  private final AlignmentFile file;
  private final Vocabulary vocabulary;
  private final Map<Reason, List<Mapping>> leftOut = new EnumMap<>(Reason.class);

  MappingTranslator(AlignmentFile file, Vocabulary vocabulary) {
    this.file = file;
    this.vocabulary = vocabulary;
  }

  Optional<OWLAxiom> axiom(Mapping mapping) {
    List<OWLEntity> firsts = entities(mapping.first());
    List<OWLEntity> seconds = entities(mapping.second());
    if (mapping.relation() == MappingRelation.LOOSE) {
      return leaveOut(mapping, Reason.LOOSE);
    } else if (mapping.relation() == MappingRelation.UNKNOWN) {
      return leaveOut(mapping, Reason.UNKNOWN_RELATION);
    } else if (mapping.first().isEmpty() || mapping.second().isEmpty()) {
      return leaveOut(mapping, Reason.EXPRESSION);
    } else if (firsts.isEmpty() || seconds.isEmpty()) {
      return leaveOut(mapping, Reason.UNKNOWN_ENTITY);
    } else if (isAnnotation(firsts, seconds) || isAnnotation(seconds, firsts)) {
      return leaveOut(mapping, Reason.ANNOTATION);
    } else if (firsts.equals(seconds)
        && mapping.relation() != MappingRelation.INSTANCE_OF
        && mapping.relation() != MappingRelation.HAS_INSTANCE) {
      // Otherwise it holds in any case, and there is nothing to suspect.
      return (mapping.negated() && !mapping.strict())
              != (mapping.relation() == MappingRelation.DISJOINT)
          ? leaveOut(mapping, Reason.SELF)
          : Optional.empty();
    }
    Optional<OWLAxiom> axiom = axiom(mapping, mapping.kinds());
    if (axiom.isPresent()) {
      return axiom;
    }
    // With owl:sameAs between classes, an axiom was meant, and it may be the faulty one.
    boolean meant = axiom(mapping, Mapping.ANY_KIND).isPresent();
    return leaveOut(mapping, meant ? Reason.PREDICATE : Reason.KINDS);
  }

  private static boolean isAnnotation(List<OWLEntity> one, List<OWLEntity> other) {
    return one.get(0).isOWLAnnotationProperty()
        && other.stream().anyMatch(OWLProperty.class::isInstance);
  }

  private Optional<OWLAxiom> axiom(Mapping mapping, List<EntityType<?>> kinds) {
    List<OWLEntity> seconds = entities(mapping.second());
    return entities(mapping.first()).stream()
        .filter(first -> kinds.contains(first.getEntityType()))
        .sorted(Comparator.comparingInt(first -> kinds.indexOf(first.getEntityType())))
        .flatMap(first -> seconds.stream().map(s -> new Link(first, mapping.relation(), s)))
        .flatMap(link -> link.axiom().stream())
        .map(Formulas::of)
        .findFirst();
  }

  private List<OWLEntity> entities(String iri) {
    return vocabulary.entities(iri);
  }

  private Optional<OWLAxiom> leaveOut(Mapping mapping, Reason reason) {
    leftOut.computeIfAbsent(reason, r -> new ArrayList<>()).add(mapping);
    return Optional.empty();
  }

  /** Call this once all mappings are translated. */
  void report(Dpi.Builder<OWLAxiom> dpi, ReadContext context) {
    Mapping misfit = misfit().orElse(null);
    if (file.mappings().isEmpty()) {
      context.warn(file.input().line(0), "This alignment has no mapping.");
    } else if (misfit != null) {
      throw new InputException(
          misfit.source(),
          "no mapping fits the ontologies: <"
              + (vocabulary.isInModel(misfit.first()) ? misfit.second() : misfit.first())
              + "> is in none of them",
          "Give one ontology as FILE and the other with "
              + Option.mention("background")
              + ", and compare their IRIs with those of the alignment.");
    }
    reportCodes(context);
    leftOut.forEach(
        (reason, mappings) -> {
          mappings.stream()
              .limit(MOST_NAMED)
              .forEach(
                  m ->
                      context.warn(
                          m.source(), m.shown() + " is left out: " + why(m, reason) + "."));
          String summary =
              "%s of %s left out: %s."
                  .formatted(
                      mappings.size() + (mappings.size() == 1 ? " mapping" : " mappings"),
                      file.input().name() + (mappings.size() == 1 ? " is" : " are"),
                      reason.text);
          if (reason.mayHideFault) {
            dpi.omit(summary);
          } else if (mappings.size() > MOST_NAMED) {
            context.warn(mappings.get(MOST_NAMED).source(), "And so on. " + summary);
          }
        });
    file.mappings().stream()
        .filter(mapping -> mapping.confidence() < 0 || mapping.confidence() > 1)
        .findFirst()
        .ifPresent(
            mapping ->
                context.warn(
                    mapping.source(),
                    "Here and in the rest of the file, a confidence above 1 counts as 1, and one"
                        + " below 0 as 0."));
  }

  /** Returns a mapping that shows that the file is about other ontologies, if it is. */
  private Optional<Mapping> misfit() {
    List<Mapping> unknown = leftOut.getOrDefault(Reason.UNKNOWN_ENTITY, List.of());
    Optional<Mapping> claim =
        file.mappings().stream()
            .filter(
                m -> m.relation() != MappingRelation.LOOSE && file.namespace(m.first()).isPresent())
            .findFirst();
    if (claim.isPresent()) {
      return claim.filter(m -> names().noneMatch(vocabulary::isInModel));
    }
    return unknown.stream().findFirst().filter(m -> unknown.size() == file.mappings().size());
  }

  private Stream<String> names() {
    return file.mappings().stream().flatMap(m -> Stream.of(m.first(), m.second()));
  }

  private void reportCodes(ReadContext context) {
    Set<String> named = new HashSet<>();
    for (Mapping mapping : file.mappings()) {
      Stream.of(mapping.first(), mapping.second())
          .filter(vocabulary::isCode)
          .flatMap(iri -> vocabulary.outside(file, iri).stream())
          .filter(named::add)
          .forEach(
              namespace ->
                  context.warn(
                      mapping.source(),
                      "No ontology uses the namespace <"
                          + namespace
                          + ">, so its codes are read as fresh classes, or as the kind of entity"
                          + " that they are mapped to. If it has an ontology, give that with "
                          + Option.mention("background")
                          + "."));
    }
  }

  private String why(Mapping mapping, Reason reason) {
    return switch (reason) {
      case UNKNOWN_ENTITY -> "no ontology has <" + missing(mapping) + ">";
      case PREDICATE -> mapping.written() + " is not for " + kind(mapping.first());
      case KINDS ->
          "OWL cannot relate " + kind(mapping.first()) + " to " + kind(mapping.second()) + " so";
      default -> reason.text;
    };
  }

  private String missing(Mapping mapping) {
    return entities(mapping.first()).isEmpty() ? mapping.first() : mapping.second();
  }

  private String kind(String iri) {
    OWLEntity entity = entities(iri).get(0);
    return entity.isOWLClass()
        ? "a class"
        : entity.isOWLObjectProperty()
            ? "an object property"
            : entity.isOWLDataProperty()
                ? "a data property"
                : entity.isOWLNamedIndividual()
                    ? "an individual"
                    : entity.isOWLDatatype() ? "a datatype" : "an annotation property";
  }
}
