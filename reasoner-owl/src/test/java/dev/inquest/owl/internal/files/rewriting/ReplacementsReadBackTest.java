package dev.inquest.owl.internal.files.rewriting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.LocalFiles;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLObjectPropertyCharacteristicAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Replaces axioms, and has the plain OWL API read the result. */
class ReplacementsReadBackTest {
  private static final OWLDataFactory FACTORY = OWLManager.getOWLDataFactory();

  @ParameterizedTest
  @MethodSource("dev.inquest.owl.internal.files.reading.FormatsTest#syntaxes")
  void everyKindOfAxiomIsReplacedInPlace(OWLDocumentFormat format) throws OWLException {
    String text = saved(plain(InPlaceTest.AXIOMS.formatted(""), null), format);
    assertThat(writtenAnew("small " + format.getKey(), text, 100)).isZero();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "classic/koala.owl",
    "classic/pizza.owl",
    "classic/madcow.owl",
    "classic/tambis.owl",
    "paper/Univ2.owl",
    "paper/miniTambis.owl",
    "oaei/conference/edas.owl",
    "oaei/conference/cmt.owl",
    "field/ro/components/core.owl",
    "field/obi/cob.owl",
    "robot/uvula.ofn",
    "field/time/time.ttl",
    "field/cco/cco-imports/bfo-core.ttl",
    "robot/example.obo",
    "field/pato/pato-edit.obo"
  })
  void realFiles(String name) throws IOException, OWLException {
    String text =
        new LocalFiles().open(LocalFiles.corpus(name)).text().replaceAll("(?m)^import:.*\\R", "");
    assertThat(writtenAnew(name, text, 20)).isZero();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.inquest.owl.internal.files.reading.FormatsTest#syntaxes")
  void aRealFileInEachSyntax(OWLDocumentFormat format) throws IOException, OWLException {
    OWLOntology ontology = plain(Files.readString(LocalFiles.corpus("robot/uvula.ofn")), null);
    assertThat(writtenAnew("uvula " + format.getKey(), saved(ontology, format), 20)).isZero();
  }

  /** Replaces sampled axioms one at a time, and counts the results that lost their layout. */
  private static int writtenAnew(String name, String text, int samples) throws OWLException {
    LocalFiles files = new LocalFiles();
    Input input =
        new Input(Path.of("no-such-folder", "a.owl"), "a.owl", text.getBytes(UTF_8), UTF_8);
    Document<OWLAxiom> document = files.read(input);
    OWLOntology before =
        plain(text, text.startsWith("format-version") ? new OBODocumentFormat() : null);
    OWLDocumentFormat format = before.getNonnullFormat();
    Random random = new Random(1);
    List<Sentence<OWLAxiom>> suspects = new ArrayList<>(document.dpi().knowledge());
    suspects.removeIf(
        s ->
            !before.containsAxiomIgnoreAnnotations(s.formula())
                || s.formula().anonymousIndividuals().findAny().isPresent());
    // What RDF says of a name that is both kinds of property depends on the order of its triples.
    suspects.removeIf(
        s ->
            s.formula()
                .dataPropertiesInSignature()
                .anyMatch(p -> before.containsObjectPropertyInSignature(p.getIRI())));
    Collections.shuffle(suspects, random);
    // Annotated axioms are rare, and get a third of the places.
    List<Sentence<OWLAxiom>> chosen =
        Stream.concat(
                suspects.stream()
                    .filter(
                        s ->
                            before
                                .axiomsIgnoreAnnotations(s.formula())
                                .anyMatch(OWLAxiom::isAnnotated))
                    .limit(samples / 3),
                suspects.stream())
            .distinct()
            .limit(samples)
            .toList();
    assertThat(chosen).isNotEmpty();
    List<OWLClass> classes =
        before.classesInSignature().filter(c -> !c.isBuiltIn()).sorted().toList();
    List<Integer> sizes = new ArrayList<>();
    int anew = 0;
    for (Sentence<OWLAxiom> old : chosen) {
      List<OWLAxiom> fresh =
          variants(old.formula(), classes, random).stream()
              .filter(a -> !before.containsAxiomIgnoreAnnotations(a))
              .distinct()
              .toList();
      files.warnings.clear();
      Amendment<OWLAxiom> change =
          new Amendment<>(Set.of(old.id()), Map.of(old.id(), fresh), List.of());
      String result =
          new Input(input.path(), "a.owl", document.amend(change, Input::path).get(input)).text();
      Set<OWLAxiom> wanted = comparable(before);
      before
          .axiomsIgnoreAnnotations(old.formula())
          .forEach(
              stated -> {
                wanted.remove(stated);
                fresh.forEach(axiom -> wanted.add(axiom.getAnnotatedAxiom(stated.annotations())));
              });
      Set<OWLAxiom> got = comparable(plain(result, format));
      String what = name + ": " + old.formula() + " by " + fresh;
      assertThat(got.stream().filter(axiom -> !wanted.contains(axiom))).as(what).isEmpty();
      assertThat(wanted.stream().filter(axiom -> !got.contains(axiom))).as(what).isEmpty();
      if (files.warnings.isEmpty()) {
        sizes.add(changedLines(text, result));
        assertThat(sizes.get(sizes.size() - 1))
            .as(what)
            .isLessThan(40 + 12 * (int) old.formula().signature().count());
      } else {
        System.out.println("written anew: " + what);
        anew++;
      }
    }
    Collections.sort(sizes);
    System.out.printf(
        "%s: %d replaced, %d anew, lines changed: median %d, most %d%n",
        name, chosen.size(), anew, sizes.get(sizes.size() / 2), sizes.get(sizes.size() - 1));
    return anew;
  }

  private static List<OWLAxiom> variants(OWLAxiom old, List<OWLClass> classes, Random random) {
    List<OWLClass> others = new ArrayList<>(classes);
    others.removeIf(old::containsEntityInSignature);
    OWLClass other = others.get(random.nextInt(others.size()));
    if (old instanceof OWLSubClassOfAxiom a) {
      OWLClassExpression sub = a.getSubClass();
      return switch (random.nextInt(4)) {
        case 0 -> List.of(FACTORY.getOWLSubClassOfAxiom(sub, other));
        case 1 ->
            List.of(
                FACTORY.getOWLSubClassOfAxiom(
                    FACTORY.getOWLObjectIntersectionOf(sub, other), a.getSuperClass()));
        case 2 ->
            List.of(
                FACTORY.getOWLSubClassOfAxiom(sub, other),
                FACTORY.getOWLSubClassOfAxiom(
                    sub, FACTORY.getOWLObjectUnionOf(a.getSuperClass(), other)));
        default -> List.of(FACTORY.getOWLSubClassOfAxiom(other, a.getSuperClass()));
      };
    } else if (old instanceof OWLEquivalentClassesAxiom a) {
      OWLClassExpression first = a.getOperandsAsList().get(0);
      OWLClassExpression second = a.getOperandsAsList().get(1);
      return random.nextBoolean()
          ? List.of(FACTORY.getOWLSubClassOfAxiom(first, second))
          : List.of(
              FACTORY.getOWLEquivalentClassesAxiom(
                  first,
                  FACTORY.getOWLObjectIntersectionOf(
                      Stream.concat(second.conjunctSet(), Stream.of(other)))));
    } else if (old instanceof OWLDisjointClassesAxiom a) {
      return a.getOperandsAsList().size() > 2
          ? a.asPairwiseAxioms().stream().sorted().limit(2).map(OWLAxiom.class::cast).toList()
          : List.of(FACTORY.getOWLDisjointClassesAxiom(a.getOperandsAsList().get(0), other));
    } else if (old instanceof OWLObjectPropertyDomainAxiom a) {
      return List.of(FACTORY.getOWLObjectPropertyRangeAxiom(a.getProperty(), other));
    } else if (old instanceof OWLObjectPropertyCharacteristicAxiom a) {
      return List.of(FACTORY.getOWLSymmetricObjectPropertyAxiom(a.getProperty()));
    } else if (old instanceof OWLClassAssertionAxiom a) {
      return List.of(FACTORY.getOWLClassAssertionAxiom(other, a.getIndividual()));
    }
    return List.of(
        old.objectPropertiesInSignature()
            .findFirst()
            .<OWLAxiom>map(property -> FACTORY.getOWLObjectPropertyDomainAxiom(property, other))
            .orElse(FACTORY.getOWLSubClassOfAxiom(other, FACTORY.getOWLThing())));
  }

  /** Counts the lines that one text has more often than the other. */
  private static int changedLines(String before, String after) {
    Map<String, Integer> surplus = new HashMap<>();
    before.lines().forEach(line -> surplus.merge(line, 1, Integer::sum));
    after.lines().forEach(line -> surplus.merge(line, -1, Integer::sum));
    return surplus.values().stream().mapToInt(Math::abs).sum();
  }

  /** Parsers declare what they meet, and name anonymous individuals anew. */
  private static Set<OWLAxiom> comparable(OWLOntology ontology) {
    return ontology
        .axioms()
        .filter(
            axiom ->
                !axiom.isOfType(AxiomType.DECLARATION)
                    && axiom.anonymousIndividuals().findAny().isEmpty())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static OWLOntology plain(String text, @Nullable OWLDocumentFormat format)
      throws OWLException {
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    manager
        .getIRIMappers()
        .add(
            iri -> {
              throw new AssertionError("an import would be fetched: " + iri);
            });
    return manager.loadOntologyFromOntologyDocument(
        new StringDocumentSource(text, OntologyFile.NOWHERE, format, null));
  }

  private static String saved(OWLOntology ontology, OWLDocumentFormat format) throws OWLException {
    StringDocumentTarget out = new StringDocumentTarget();
    ontology.saveOntology(format, out);
    return out.toString();
  }
}
