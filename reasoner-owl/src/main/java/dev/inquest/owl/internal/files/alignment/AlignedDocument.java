package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** Trusted ontologies, with the mappings of one or more alignments as the suspects. */
final class AlignedDocument implements Document<OWLAxiom> {
  private final List<AlignmentFile> files;
  private final Dpi<OWLAxiom> dpi;
  private final Vocabulary vocabulary;

  /** Mappings that say the same are one suspect, as removing one of them would change nothing. */
  private final Map<OWLAxiom, List<Mapping>> statements = new LinkedHashMap<>();

  AlignedDocument(Dpi<OWLAxiom> ontology, List<AlignmentFile> files, ReadContext context) {
    this.files = files;
    OwlSyntax syntax = (OwlSyntax) ontology.syntax();
    Dpi.Builder<OWLAxiom> builder = ontology.toBuilder();
    ontology.knowledge().forEach(builder::trust);
    vocabulary = new Vocabulary(syntax, files);
    Map<Mapping, OWLAxiom> denials = new LinkedHashMap<>();
    for (AlignmentFile file : files) {
      MappingTranslator translator = new MappingTranslator(file, vocabulary);
      for (Mapping mapping : file.mappings()) {
        Optional<OWLAxiom> axiom = translator.axiom(mapping);
        if (axiom.isPresent() && mapping.negated()) {
          denials.put(mapping, axiom.get());
        } else if (axiom.isPresent()) {
          statements.computeIfAbsent(axiom.get(), a -> new ArrayList<>()).add(mapping);
        }
      }
      translator.report(builder, context);
    }
    vocabulary.introduceCodes();
    Hierarchy stated =
        new Hierarchy(
            denials.keySet().stream().anyMatch(Mapping::strict)
                ? Stream.concat(syntax.aligned().stream(), statements.keySet().stream())
                : Stream.empty());
    denials.forEach(
        (mapping, axiom) -> {
          // With its converse, the axiom would make an exact match, which is no broad one.
          if (!mapping.strict()
              || !stated.hasConverse(axiom)
              || statements.getOrDefault(axiom, List.of()).stream().anyMatch(Mapping::strict)) {
            builder.test(TestCase.negative(List.of(sentence(axiom, mapping, syntax))));
          }
        });
    statements.forEach(
        (axiom, mappings) ->
            builder.suspect(
                sentence(axiom, mappings.get(0), syntax)
                    .withProbability(
                        Collections.max(mappings, Comparator.comparingDouble(Mapping::confidence))
                            .faultProbability())));
    dpi = builder.build();
  }

  private static Sentence<OWLAxiom> sentence(OWLAxiom axiom, Mapping mapping, OwlSyntax syntax) {
    syntax.noteMapping(axiom);
    return Sentence.of(syntax.id(axiom), axiom, mapping.source());
  }

  @Override
  public Dpi<OWLAxiom> dpi() {
    return dpi;
  }

  @Override
  public Input subject() {
    return files.get(0).input();
  }

  @Override
  public Input subject(Set<String> removed) {
    return holder(mappings(removed)).input();
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<OWLAxiom> added, Path target) {
    Map<Input, byte[]> changed = amend(new Amendment<>(removed, Map.of(), added), file -> target);
    if (changed.size() > 1) {
      throw new InputException(
          "these mappings stand in several alignments, and only one is written",
          "Delete them by hand: "
              + mappings(removed).stream()
                  .map(m -> m.source().toString())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return changed.values().iterator().next();
  }

  /** Additions go in the first alignment that changes. */
  @Override
  public Map<Input, byte[]> amend(Amendment<OWLAxiom> amendment, Function<Input, Path> target) {
    AlignmentFile first = holder(mappings(amendment.removed()));
    Map<Input, byte[]> changed = new LinkedHashMap<>();
    for (AlignmentFile file : files) {
      Map<Mapping, List<Link>> gone = new LinkedHashMap<>();
      for (String id : amendment.removed()) {
        mappings(Set.of(id)).stream()
            .filter(mapping -> isIn(file, mapping))
            .forEach(mapping -> gone.put(mapping, links(amendment.inPlaceOf(id))));
      }
      if (file.equals(first) || !gone.isEmpty()) {
        List<Link> added = file.equals(first) ? links(amendment.added()) : List.of();
        Input input = file.input();
        changed.put(
            input, input.encode(file.rewrite(gone, this::relation, added, target.apply(input))));
      }
    }
    return changed;
  }

  private Optional<MappingRelation> relation(Mapping mapping, Link link) {
    List<OWLEntity> firsts = vocabulary.entities(mapping.first());
    List<OWLEntity> seconds = vocabulary.entities(mapping.second());
    return Stream.of(link, link.reversed())
        .filter(way -> firsts.contains(way.first()) && seconds.contains(way.second()))
        .map(Link::relation)
        .findFirst();
  }

  private List<Link> links(List<OWLAxiom> axioms) {
    return axioms.stream().distinct().map(this::link).toList();
  }

  private List<Mapping> mappings(Set<String> suspects) {
    return dpi.suspects(dpi.positions(suspects)).stream()
        .flatMap(suspect -> statements.getOrDefault(suspect.formula(), List.of()).stream())
        .toList();
  }

  /** Returns the first alignment that has one of the mappings, or else the first of all. */
  private AlignmentFile holder(List<Mapping> mappings) {
    return files.stream()
        .filter(file -> mappings.stream().anyMatch(mapping -> isIn(file, mapping)))
        .findFirst()
        .orElse(files.get(0));
  }

  private static boolean isIn(AlignmentFile file, Mapping mapping) {
    return mapping.source().file().equals(file.input().name());
  }

  private Link link(OWLAxiom axiom) {
    return Link.of(axiom)
        .orElseThrow(
            () ->
                new InputException(
                    subject().line(0),
                    "the repair must add an axiom that no mapping can state: "
                        + dpi.syntax().print(axiom),
                    "Add that axiom to one of the ontologies, and repair again."));
  }
}
