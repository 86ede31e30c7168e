package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.Correction;
import dev.inquest.core.Gloss;
import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.owl.internal.axiom.Fingerprint;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.Macro;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.owl.internal.axiom.Term;
import dev.inquest.owl.internal.correction.AxiomCorrections;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.vocab.SKOSVocabulary;

/** Axioms on one line of Manchester syntax, with the names of one problem. Thread-safe. */
public final class OwlSyntax implements Syntax<OWLAxiom> {
  private static final Map<String, EntityType<?>> DECLARATIONS =
      Map.of(
          "class:",
          EntityType.CLASS,
          "objectproperty:",
          EntityType.OBJECT_PROPERTY,
          "dataproperty:",
          EntityType.DATA_PROPERTY,
          "individual:",
          EntityType.NAMED_INDIVIDUAL,
          "datatype:",
          EntityType.DATATYPE);

  private final OwlNames names = new OwlNames();
  private final Glossary glossary = new Glossary(names);
  private final List<OWLAxiom> aligned = new ArrayList<>();
  private final Set<OWLAxiom> mappings = new HashSet<>();
  private boolean hasInventedNames;
  private boolean declaresIndividual;

  /** Learns the entities, labels and prefixes of an ontology, without those of its imports. */
  public synchronized void learn(OWLOntology ontology, Map<String, String> prefixes) {
    new TreeMap<>(prefixes).forEach(names.prefixes::add);
    List<OWLEntity> entities = ontology.unsortedSignature().toList();
    declaresIndividual |=
        ontology.axioms(AxiomType.DECLARATION).anyMatch(a -> a.getEntity().isOWLNamedIndividual());
    if (hasInventedNames) {
      entities.stream().sorted().forEach(this::checkNotInvented);
    }
    names.addAll(entities);
    glossary.learn(ontology);
    ontology
        .axioms(AxiomType.ANNOTATION_ASSERTION)
        .forEach(
            a -> {
              if (a.getSubject() instanceof IRI iri && a.getValue() instanceof OWLLiteral label) {
                if (a.getProperty().isLabel()) {
                  names.label(iri, label);
                } else if (a.getProperty().getIRI().equals(SKOSVocabulary.PREFLABEL.getIRI())) {
                  names.prefLabel(iri, label);
                } else {
                  glossary.learn(iri, a.getProperty(), label);
                }
              }
            });
  }

  /** Learns the entities of an axiom that is in no ontology. */
  public synchronized void learn(OWLAxiom axiom) {
    names.addAll(axiom.signature().toList());
  }

  /** Tells whether an individual has a name whichever axioms are removed. */
  public synchronized boolean declaresIndividual() {
    return declaresIndividual;
  }

  /** Sets the language of the labels that are shown. Those of any language can be typed. */
  public synchronized void preferLanguage(String tag) {
    if (!tag.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*")) {
      throw new InputException(
          "'" + tag + "' is no language tag", "Give one such as en, de or pt-BR.");
    }
    names.language = tag.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void checkNotInvented(OWLEntity entity) {
    String name = OwlNames.shortName(entity.getIRI());
    IRI invented = IRI.create(EntityResolver.NEW_NAMES + name);
    if (!entity.isOWLAnnotationProperty()
        && !invented.equals(entity.getIRI())
        && !names.at(invented).isEmpty()) {
      throw new InputException(
          "'" + name + "' was used as a new name before the ontology that has it was read",
          "Put the @include above the sentences that use its names.");
    }
  }

  /** Returns the entities that have an IRI: none if it is unknown, several where it is punned. */
  public synchronized List<OWLEntity> at(IRI iri) {
    return List.copyOf(names.at(iri));
  }

  /** Returns the IRIs of all entities, with those of annotation properties. */
  public synchronized List<IRI> iris() {
    return names.iris();
  }

  /** Notes the axioms of an ontology that an alignment joins to others. */
  public synchronized void align(List<OWLAxiom> axioms) {
    aligned.addAll(axioms);
  }

  public synchronized List<OWLAxiom> aligned() {
    return List.copyOf(aligned);
  }

  public synchronized void noteMapping(OWLAxiom axiom) {
    mappings.add(axiom);
  }

  @Override
  public synchronized String noun(OWLAxiom formula) {
    return isMapping(formula) ? "mapping" : "axiom";
  }

  public synchronized boolean hasNamespace(String namespace) {
    return !names.prefixes.of(namespace).isEmpty();
  }

  /** Returns the name by which sentences show an entity. */
  public synchronized String name(OWLEntity entity) {
    names.addAll(List.of(entity));
    return names.display(entity.getIRI());
  }

  /**
   * Returns the entities of a name: several where it is punned.
   *
   * @throws InputException if the name is unknown, or stands for more than one IRI
   */
  public synchronized Set<OWLEntity> entities(String typedName) {
    List<ManchesterToken> tokens =
        typedName.matches("[^'\"].*['\"\\s].*") ? List.of() : ManchesterToken.split(typedName);
    ManchesterToken name =
        tokens.size() == 2
            ? tokens.get(0)
            : new ManchesterToken(ManchesterToken.Kind.LABEL, typedName.strip());
    try {
      return new LinkedHashSet<>(
          names.at(new EntityResolver(names, false).among(name, names.find(name), 0)));
    } catch (Mismatch e) {
      throw e.error.get();
    }
  }

  @Override
  public boolean knows(String name) {
    try {
      return !entities(name).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  public synchronized OWLAxiom parse(String text) {
    return readOrExplain(text, false);
  }

  @Override
  public synchronized OWLAxiom define(String text) {
    OWLAxiom axiom = readOrExplain(text, true);
    introduce(axiom.signature().toList());
    return axiom;
  }

  /**
   * Reads the text of an OBO macro.
   *
   * @param ids the IRIs of the OBO ids and shorthands that the ontologies state
   */
  public synchronized Macro macro(String text, boolean ofExpression, Map<String, IRI> ids) {
    MacroParser parser = new MacroParser(names, ids);
    try {
      return ofExpression ? parser.expression(text) : parser.assertion(text);
    } catch (Mismatch e) {
      throw e.error.get();
    }
  }

  private void introduce(List<? extends OWLEntity> entities) {
    hasInventedNames |=
        entities.stream().anyMatch(e -> e.getIRI().toString().startsWith(EntityResolver.NEW_NAMES));
    names.addAll(entities);
  }

  private OWLAxiom readOrExplain(String text, boolean defining) {
    try {
      return read(text, defining);
    } catch (Mismatch e) {
      throw e.error.get();
    }
  }

  private OWLAxiom read(String text, boolean defining) {
    return read(ManchesterToken.split(text), names, defining);
  }

  static OWLAxiom read(List<ManchesterToken> tokens, OwlNames names, boolean defining) {
    try {
      OWLAxiom axiom =
          FunctionalParser.fits(tokens)
              ? FunctionalParser.parse(tokens, names, defining)
              : ManchesterParser.parse(tokens, names, defining);
      Formulas.shallow(axiom);
      return axiom;
    } catch (OWLRuntimeException | IllegalArgumentException e) {
      throw new InputException(
          "this is no OWL 2 axiom: " + ParserMessage.of(e).cause(),
          "Check that its operands are enough, and differ.");
    } catch (StackOverflowError e) {
      throw Formulas.tooDeep();
    }
  }

  @Override
  public synchronized String print(OWLAxiom formula) {
    OWLAxiom axiom = formula.getAxiomWithoutAnnotations();
    names.addAll(axiom.signature().toList());
    // Manchester syntax cannot tell punned properties apart.
    return new ManchesterPrinter(names)
        .print(axiom)
        .map(OwlSyntax::oneLine)
        .filter(text -> readsAs(text, axiom))
        .or(
            () ->
                Optional.of(
                        oneLine(
                            new FunctionalPrinter(
                                    names::display, OWLAnonymousIndividual::toStringID)
                                .print(axiom)))
                    .filter(text -> readsAs(text, axiom)))
        .orElseGet(() -> oneLine(FunctionalPrinter.canonical(axiom)));
  }

  private boolean readsAs(String text, OWLAxiom axiom) {
    try {
      return read(text, false).equals(axiom);
    } catch (Mismatch | InputException e) {
      return false;
    }
  }

  private static String oneLine(String text) {
    return text.replace("\n", "\\n").replace("\r", "\\r");
  }

  @Override
  public List<List<OWLAxiom>> corrections(Correction<OWLAxiom> task) {
    return (isMapping(task.wrong())
            ? AxiomCorrections.ofMapping(task)
            : AxiomCorrections.of(task, this::name))
        .stream()
            // No repair can write these.
            .filter(axioms -> axioms.stream().noneMatch(this::hasUnstableName))
            .filter(axioms -> axioms.stream().allMatch(this::readsBack))
            .toList();
  }

  @Override
  public boolean hasUnstableName(OWLAxiom formula) {
    return formula.anonymousIndividuals().findAny().isPresent();
  }

  private synchronized boolean isMapping(OWLAxiom axiom) {
    return mappings.contains(axiom);
  }

  private synchronized boolean readsBack(OWLAxiom axiom) {
    return readsAs(print(axiom), axiom);
  }

  @Override
  public List<String> sections() {
    return List.of("names");
  }

  /** Reads {@code Prefix: ex: <http://example.org/>} or {@code DataProperty: age, weight}. */
  @Override
  public synchronized void declare(String section, String line) {
    TokenCursor in = new TokenCursor(ManchesterToken.split(line), names);
    String heading = in.next().text().toLowerCase(Locale.ROOT);
    EntityType<?> type = DECLARATIONS.get(heading);
    try {
      if (type != null) {
        declaresIndividual |= type.equals(EntityType.NAMED_INDIVIDUAL);
        introduce(
            in.<OWLEntity>separated(",", () -> new EntityResolver(names, true).entity(in, type)));
      } else if (heading.equals("prefix:")
          && in.peek(0).text().endsWith(":")
          && in.peek(1).kind() == ManchesterToken.Kind.FULL_IRI) {
        names.prefixes.add(in.next().text(), in.next().text());
      } else {
        throw new InputException(
            "this is no declaration",
            "Write 'Prefix: ex: <IRI>', or names after Class:, ObjectProperty:, DataProperty:,"
                + " Individual: or Datatype:.");
      }
      if (in.peek(0).kind() != ManchesterToken.Kind.END) {
        throw in.expected("the end of the line");
      }
    } catch (Mismatch e) {
      throw e.error.get();
    }
  }

  @Override
  public String id(OWLAxiom formula) {
    return Fingerprint.of(FunctionalPrinter.canonical(formula));
  }

  @Override
  public Map<String, String> renderings(OWLAxiom formula) {
    return Map.of("functional", FunctionalPrinter.canonical(formula));
  }

  @Override
  public synchronized Gloss gloss(OWLAxiom formula) {
    OWLAxiom axiom = formula.getAxiomWithoutAnnotations();
    names.addAll(axiom.signature().toList());
    return glossary.gloss(axiom);
  }

  @Override
  public synchronized Collection<String> names() {
    return names.displayed(entity -> !BuiltIns.owns(entity.getIRI()));
  }

  @Override
  public List<String> mentions(OWLAxiom formula) {
    return AxiomParts.entities(Term.of(formula)).distinct().map(this::name).toList();
  }

  @Override
  public synchronized List<String> partsThatMatter(OWLAxiom formula, Set<String> shared) {
    return new AxiomParts(formula, entity -> shared.contains(name(entity)))
        .thatMatter().stream().map(new ManchesterPrinter(names)::text).toList();
  }

  @Override
  public List<String> constructs(OWLAxiom formula) {
    return Constructs.of(Term.of(formula));
  }

  @Override
  public boolean relaxes(String requirement, OWLAxiom axiom) {
    return requirement.equals(OwlLogic.DISTINCT_CLASSES)
        && axiom instanceof OWLEquivalentClassesAxiom;
  }
}
