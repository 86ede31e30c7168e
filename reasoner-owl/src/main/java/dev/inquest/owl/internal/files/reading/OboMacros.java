package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.Macro;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/**
 * The OBO macros of a file and its imports, and the sentences that they make of what is written.
 */
public final class OboMacros {
  private static final IRI EXPRESSION = IRI.create("http://purl.obolibrary.org/obo/IAO_0000424");
  private static final IRI ASSERTION = IRI.create("http://purl.obolibrary.org/obo/IAO_0000425");
  private static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  private static final Set<IRI> IDS =
      Set.of(IRI.create(OBO_IN_OWL + "id"), IRI.create(OBO_IN_OWL + "shorthand"));

  private record Definition(
      OntologyFile file, int position, IRI property, String text, boolean ofExpression) {}

  /** What an assertion macro applies to. */
  private record Link(IRI subject, IRI property, IRI value) {}

  private final List<OntologyFile> files;
  private final OwlSyntax syntax;
  private final ReadContext context;
  private final boolean everywhere;
  private final Map<IRI, Definition> expressions = new LinkedHashMap<>();
  private final Map<IRI, Definition> assertions = new LinkedHashMap<>();
  private final Map<Definition, Optional<Macro>> parsed = new HashMap<>();
  private final Map<String, IRI> ids = new HashMap<>();
  private boolean toldOfOption;

  /** For each sentence that a macro made, the axioms that are written for it. */
  public final Map<OWLAxiom, List<OWLAxiom>> written = new HashMap<>();

  /** Takes the main file and then its imports. The first definition of a macro counts. */
  public OboMacros(List<OntologyFile> files, OwlSyntax syntax, ReadContext context) {
    this.files = files;
    this.syntax = syntax;
    this.context = context;
    everywhere = context.values(OwlOptions.EXPAND_MACROS).contains("true");
    for (OntologyFile file : files) {
      List<OWLAxiom> axioms = file.ontology.inOrder();
      for (int i = 0; i < axioms.size(); i++) {
        if (axioms.get(i) instanceof OWLAnnotationAssertionAxiom a
            && a.getSubject() instanceof IRI subject
            && a.getValue() instanceof OWLLiteral text) {
          IRI tag = a.getProperty().getIRI();
          if (isDefinition(a)) {
            boolean ofExpression = tag.equals(EXPRESSION);
            (ofExpression ? expressions : assertions)
                .putIfAbsent(
                    subject, new Definition(file, i, subject, text.getLiteral(), ofExpression));
          } else if (IDS.contains(tag)) {
            ids.putIfAbsent(text.getLiteral(), subject);
          }
        }
      }
    }
  }

  private static boolean isDefinition(OWLAnnotationAssertionAxiom axiom) {
    IRI tag = axiom.getProperty().getIRI();
    return tag.equals(EXPRESSION) || tag.equals(ASSERTION);
  }

  /** Tells an annotation that defines a macro or may use one, and so needs a line. */
  static boolean needsLine(OWLAxiom axiom) {
    return axiom instanceof OWLAnnotationAssertionAxiom a
        && (a.getValue().isIRI() || isDefinition(a));
  }

  /** Returns the sentences of a file, each with its expansions where the file is to have them. */
  public List<Sentence<OWLAxiom>> sentences(OntologyFile file) {
    List<Sentence<OWLAxiom>> plain = file.sentences();
    if (expressions.isEmpty() && assertions.isEmpty()) {
      return plain;
    }
    boolean main = file.equals(files.get(0));
    Map<OWLAxiom, Integer> uses = uses(file, plain);
    if (!everywhere && file.dialect != OntologyDialect.OBO) {
      if (!uses.isEmpty() && !toldOfOption) {
        toldOfOption = true;
        context.warn(
            file.input.line(uses.values().iterator().next()),
            "An OBO macro is used here, and is not expanded, so a fault that rests on it is not"
                + " found. To expand macros, give "
                + Option.mention(OwlOptions.EXPAND_MACROS.name())
                + ".");
      }
      return plain;
    }
    if (main) {
      // The user can correct these, so they are named even if nothing uses them yet.
      List.of(expressions, assertions)
          .forEach(
              kind -> kind.values().stream().filter(d -> d.file.equals(file)).forEach(this::macro));
    }
    Map<OWLAxiom, Integer> lines = new HashMap<>();
    Map<OWLAxiom, OWLAxiom> expansions = new HashMap<>();
    Map<OWLAxiom, String> keptIds = new HashMap<>();
    uses.forEach(
        (use, line) ->
            expand(use, file, line)
                .ifPresent(
                    formula -> {
                      syntax.learn(formula);
                      expansions.put(use, formula);
                      lines.merge(formula, line, Math::min);
                      written.computeIfAbsent(formula, unused -> new ArrayList<>()).add(use);
                    }));
    List<Sentence<OWLAxiom>> sentences = new ArrayList<>();
    for (Sentence<OWLAxiom> sentence : plain) {
      OWLAxiom axiom = sentence.formula();
      OWLAxiom formula = expansions.getOrDefault(axiom, axiom);
      if (!lines.containsKey(formula)) {
        sentences.add(sentence);
        continue;
      }
      lines.merge(formula, sentence.source().line(), Math::min);
      // A line keeps its id, unless another file needs that for the axiom as it is written.
      if (!file.axioms.containsKey(formula)
          && files.stream().filter(other -> other.axioms.containsKey(axiom)).count() == 1) {
        keptIds.putIfAbsent(formula, sentence.id());
      }
    }
    Sentences.of(lines.keySet(), axiom -> file.input.line(lines.getOrDefault(axiom, 0)))
        .forEach(
            made -> sentences.add(made.withId(keptIds.getOrDefault(made.formula(), made.id()))));
    sentences.sort(
        Comparator.comparingInt(
            s -> s.source().line() > 0 ? s.source().line() : Integer.MAX_VALUE));
    return sentences;
  }

  /** Returns the axioms and annotations that use a macro, with their lines. */
  private Map<OWLAxiom, Integer> uses(OntologyFile file, List<Sentence<OWLAxiom>> sentences) {
    Map<OWLAxiom, Integer> uses = new LinkedHashMap<>();
    // Looking into every axiom would add half to the time of loading.
    Set<OWLAxiom> candidates =
        Stream.concat(expressions.keySet().stream(), assertions.keySet().stream())
            .map(ParseTarget.FACTORY::getOWLObjectProperty)
            .flatMap(file.ontology::referencingAxioms)
            .filter(OWLAxiom::isLogicalAxiom)
            .map(axiom -> file.anonymous.toStable(Formulas.of(axiom)))
            .filter(axiom -> asserts(axiom).isPresent() || !expressionsIn(axiom).isEmpty())
            .collect(Collectors.toSet());
    for (Sentence<OWLAxiom> sentence : sentences) {
      if (candidates.contains(sentence.formula())) {
        uses.put(sentence.formula(), sentence.source().line());
      }
    }
    List<OWLAxiom> axioms = file.ontology.inOrder();
    for (int i = 0; i < axioms.size(); i++) {
      OWLAxiom axiom = axioms.get(i);
      if (!axiom.isLogicalAxiom() && asserts(axiom).isPresent()) {
        uses.putIfAbsent(axiom.getAxiomWithoutAnnotations(), file.places.line(i, axiom));
      }
    }
    return uses;
  }

  /** A relation that is not marked as metadata gives a logical axiom, and not an annotation. */
  private Optional<Link> asserts(OWLAxiom axiom) {
    if (axiom instanceof OWLAnnotationAssertionAxiom a) {
      return link(a.getSubject(), a.getProperty(), a.getValue());
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      return link(a.getSubject(), a.getProperty(), a.getObject());
    } else if (axiom instanceof OWLSubClassOfAxiom a) {
      if (a.getSuperClass() instanceof OWLObjectSomeValuesFrom some) {
        return link(a.getSubClass(), some.getProperty(), some.getFiller());
      } else if (a.getSuperClass() instanceof OWLObjectHasValue value) {
        return link(a.getSubClass(), value.getProperty(), value.getFiller());
      }
    }
    return Optional.empty();
  }

  private Optional<Link> link(OWLObject subject, OWLObject property, OWLObject value) {
    return iri(property)
        .filter(assertions::containsKey)
        .flatMap(p -> iri(subject).flatMap(x -> iri(value).map(y -> new Link(x, p, y))));
  }

  private static Optional<IRI> iri(OWLObject named) {
    return named instanceof OWLEntity entity
        ? Optional.of(entity.getIRI())
        : named instanceof IRI iri ? Optional.of(iri) : Optional.empty();
  }

  private List<Definition> expressionsIn(OWLAxiom axiom) {
    return axiom
        .nestedClassExpressions()
        .map(
            c ->
                c instanceof OWLObjectSomeValuesFrom some
                    ? iri(some.getProperty())
                    : c instanceof OWLObjectHasValue value
                        ? iri(value.getProperty())
                        : Optional.<IRI>empty())
        .flatMap(property -> property.map(expressions::get).stream())
        .toList();
  }

  private Optional<OWLAxiom> expand(OWLAxiom use, OntologyFile file, int line) {
    List<OWLAxiom> parts = new ArrayList<>();
    try {
      if (use.isLogicalAxiom()) {
        parts.add(use);
        Map<IRI, Macro> macros = new HashMap<>();
        expressionsIn(use).forEach(d -> macro(d).ifPresent(macro -> macros.put(d.property, macro)));
        if (!macros.isEmpty()) {
          parts.add(Macro.expressions(use, macros));
        }
      }
      asserts(use)
          .ifPresent(
              link ->
                  Optional.ofNullable(assertions.get(link.property))
                      .flatMap(this::macro)
                      .ifPresent(macro -> parts.addAll(macro.assertion(link.subject, link.value))));
      return parts.isEmpty()
          ? Optional.empty()
          : Optional.of(Formulas.of(Macro.conjunction(parts)));
    } catch (InputException e) {
      context.warn(file.input.line(line), "The macro here is not expanded: " + e.problem() + ".");
      return Optional.empty();
    }
  }

  private Optional<Macro> macro(Definition definition) {
    return parsed.computeIfAbsent(
        definition,
        d -> {
          try {
            return Optional.of(syntax.macro(d.text, d.ofExpression, ids));
          } catch (InputException e) {
            int line = d.file.places.line(d.position, d.file.ontology.inOrder().get(d.position));
            context.warn(
                d.file.input.line(line),
                "The macro of "
                    + d.property.getShortForm()
                    + " cannot be read, and is not expanded: "
                    + e.problem()
                    + ".");
            return Optional.empty();
          }
        });
  }
}
