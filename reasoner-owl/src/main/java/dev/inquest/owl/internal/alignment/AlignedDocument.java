package dev.inquest.owl.internal.alignment;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.syntax.OwlSyntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Trusted ontologies, with the mappings of one or more alignments as the suspects. */
final class AlignedDocument implements Document<OWLAxiom> {
  private final AlignmentFile first;
  private final Dpi<OWLAxiom> dpi;

  /** Mappings that say the same are one suspect, as removing one of them would change nothing. */
  private final Map<OWLAxiom, List<Mapping>> statements = new LinkedHashMap<>();

  AlignedDocument(Dpi<OWLAxiom> ontology, List<AlignmentFile> files, ReadContext context) {
    first = files.get(0);
    OwlSyntax syntax = (OwlSyntax) ontology.syntax();
    Dpi.Builder<OWLAxiom> builder = ontology.toBuilder();
    ontology.knowledge().forEach(builder::trust);
    for (AlignmentFile file : files) {
      Translator translator = new Translator(file, syntax);
      for (Mapping mapping : file.mappings()) {
        Optional<OWLAxiom> axiom = translator.axiom(mapping);
        if (axiom.isPresent() && mapping.negated()) {
          builder.test(TestCase.negative(List.of(sentence(axiom.get(), mapping, syntax))));
        } else if (axiom.isPresent()) {
          statements.computeIfAbsent(axiom.get(), a -> new ArrayList<>()).add(mapping);
        }
      }
      translator.report(builder, context);
    }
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
    return Sentence.of(syntax.id(axiom), axiom, mapping.source());
  }

  @Override
  public Dpi<OWLAxiom> dpi() {
    return dpi;
  }

  @Override
  public Input subject() {
    return first.input();
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<OWLAxiom> added, Path target) {
    List<Mapping> gone =
        dpi.suspects(dpi.positions(removed)).stream()
            .flatMap(suspect -> statements.getOrDefault(suspect.formula(), List.of()).stream())
            .toList();
    if (gone.stream().anyMatch(mapping -> !mapping.source().file().equals(subject().name()))) {
      throw new InputException(
          "a repair writes only the first alignment, " + subject().name(),
          "Put the faulty alignment first, or delete these mappings by hand: "
              + gone.stream().map(m -> m.source().toString()).collect(Collectors.joining(", "))
              + ".");
    }
    return subject()
        .encode(
            first.rewrite(
                gone.stream().map(Mapping::extent).toList(),
                added.stream().distinct().map(this::link).toList()));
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
