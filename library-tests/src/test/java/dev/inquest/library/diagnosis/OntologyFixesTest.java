package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Fixer;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixes for axioms and mappings, and what they lose. */
class OntologyFixesTest {
  private static final int CLASSES = 5;
  private static final IndexSet FIRST = IndexSet.of(0);

  @TempDir Path folder;

  private Dpi<?> problem(List<String> axioms) throws IOException {
    String text = "logic: owl\n[knowledge]\n" + String.join("\n", axioms) + "\n";
    return new Loader().load(Files.writeString(folder.resolve("p.dpi"), text)).dpi();
  }

  private static List<String> printed(Dpi<?> dpi, List<? extends Sentence<?>> sentences) {
    return sentences.stream().map(dpi::print).toList();
  }

  /** Returns each fix for the first sentence as its text, which must read back. */
  private static <S> List<String> fixes(Dpi<S> dpi) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi)) {
      List<Fix<S>> fixes = diagnoser.fixer(FIRST, 0).fixes(Diagnoser.ALL).items();
      fixes.stream()
          .flatMap(fix -> fix.with().stream())
          .forEach(s -> assertThat(dpi.syntax().parse(dpi.print(s))).isEqualTo(s.formula()));
      return fixes.stream().map(fix -> String.join("; ", printed(dpi, fix.with()))).toList();
    }
  }

  @Test
  void aListIsSplitSoThatItsSoundPairsStay() throws IOException {
    Dpi<?> dpi =
        problem(
            List.of(
                "DisjointClasses(Neuron Secretory Bone Blood)",
                "Both SubClassOf Neuron",
                "Both SubClassOf Secretory"));
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      Fixer<?> fixer = diagnoser.fixer(FIRST, 0);
      Fix<?> best = fixer.fixes(1).items().get(0);
      assertThat(printed(dpi, best.with()))
          .containsExactly(
              "DisjointClasses: Blood, Bone, Neuron", "DisjointClasses: Blood, Bone, Secretory");
      assertThat(printed(dpi, best.lost())).containsExactly("Neuron DisjointWith Secretory");
      assertThat(printed(dpi, fixer.check(List.of()).orElseThrow().lost()))
          .containsExactly(
              "Blood DisjointWith Bone",
              "Blood DisjointWith Neuron",
              "Blood DisjointWith Secretory",
              "Bone DisjointWith Neuron",
              "Bone DisjointWith Secretory",
              "Neuron DisjointWith Secretory",
              "Blood DisjointWith Both",
              "Bone DisjointWith Both");
    }
  }

  @Test
  void aLongListLosesOnlyItsWrongPair() throws IOException {
    String members =
        IntStream.range(10, 50).mapToObj(i -> "C" + i).collect(Collectors.joining(" "));
    Dpi<?> dpi =
        problem(List.of("DisjointClasses(" + members + ")", "Both SubClassOf C17 and C42"));
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      Fix<?> best = diagnoser.fixer(FIRST, 0).fixes(1).items().get(0);
      assertThat(best.with()).hasSize(2);
      assertThat(printed(dpi, best.lost())).containsExactly("C17 DisjointWith C42");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A EquivalentTo B | C SubClassOf B; C DisjointWith A | A SubClassOf B
          A SubClassOf B and C and D | A DisjointWith C | A SubClassOf B and D
          A SubClassOf B | A DisjointWith B; B SubClassOf C | A SubClassOf C
          A SubClassOf r some B | A SubClassOf r only (not B); B SubClassOf C | A SubClassOf r some C
          A SubClassOf r some B | A SubClassOf r only (not B) | A SubClassOf r only B
          A SubClassOf r only B | A SubClassOf r some (not B) | A SubClassOf r some B
          A SubClassOf r max 1 B | A SubClassOf r min 4 B | A SubClassOf r max 4 B
          A SubClassOf r min 4 B | A SubClassOf r max 2 B | A SubClassOf r min 2 B
          A SubClassOf r exactly 1 B | A SubClassOf r min 3 B | A SubClassOf r min 1 B
          A SubClassOf F | B SubClassOf A; C SubClassOf A; P SubClassOf A; P DisjointWith F | B or C SubClassOf F
          ObjectPropertyDomain(r B) | A SubClassOf r some D; A DisjointWith B; B SubClassOf C | r Domain C
          ObjectPropertyDomain(r B) | A SubClassOf r some D; A DisjointWith B | r Domain A or B
          ObjectPropertyDomain(r B) | A SubClassOf r some D; A DisjointWith B | r Range B
          ObjectPropertyRange(r B) | A SubClassOf r some D; D DisjointWith B; B SubClassOf C | r Range C
          A SubClassOf Cat | A DisjointWith Cat; Cat SubClassOf P; Dog SubClassOf P | A SubClassOf Dog
          A SubClassOf Planet | A DisjointWith Planet; Plant SubClassOf P | A SubClassOf Plant
          A SubClassOf B and C | B DisjointWith C | A SubClassOf B or C
          x Type B | x Type C; B DisjointWith C; B SubClassOf D | x Type D
          DifferentIndividuals(x y z) | SameIndividual(x y) | x DifferentFrom z; y DifferentFrom z
          EquivalentClasses(A B C) | A DisjointWith C | A EquivalentTo B
          DisjointUnion(U A B) | C SubClassOf A and B | U EquivalentTo A or B
          InverseObjectProperties(r s) | A SubClassOf r some (s only (not A)) | s SubPropertyOf inverse r
          """)
  void offersWhatWasMeant(String wrong, String rest, String meant) throws IOException {
    assertThat(fixes(problem(List.of((wrong + "; " + rest).split("; ", -1))))).contains(meant);
  }

  @Test
  void aMappingBecomesNarrowerOrBroaderAndNothingElse() throws IOException {
    Path both =
        Files.writeString(
            folder.resolve("a.ofn"),
            """
            Prefix(a:=<http://a/>) Prefix(b:=<http://b/>)
            Ontology(<http://a> SubClassOf(a:Poster a:Paper) SubClassOf(b:Article b:Work)
              DisjointClasses(a:Poster b:Article))
            """);
    Path mappings =
        Files.writeString(
            folder.resolve("m.sssom.tsv"),
            """
            #curie_map:
            #  a: http://a/
            #  b: http://b/
            subject_id\tpredicate_id\tobject_id
            a:Paper\towl:equivalentClass\tb:Article
            """);
    Dpi<?> dpi = new Loader().withOption("alignment", mappings.toString()).load(both).dpi();
    assertThat(fixes(dpi)).containsExactly("Article SubClassOf Paper");
  }

  /** A sentence about one element, with the sets of classes that it lets the element have. */
  private record Claim(String text, IntPredicate allows) {
    static Claim below(int a, int b) {
      return new Claim("C" + a + " SubClassOf C" + b, in -> ((in >> a) & 1) <= ((in >> b) & 1));
    }

    static Claim disjoint(int... members) {
      int mask = IntStream.of(members).map(m -> 1 << m).sum();
      String names =
          IntStream.of(members)
              .sorted()
              .mapToObj(m -> "C" + m)
              .collect(Collectors.joining(members.length == 2 ? " DisjointWith " : ", "));
      return new Claim(
          (members.length == 2 ? "" : "DisjointClasses: ") + names,
          in -> Integer.bitCount(in & mask) < 2);
    }

    static Claim random(Random random) {
      int[] c = random.ints(0, CLASSES).distinct().limit(3).toArray();
      return switch (random.nextInt(6)) {
        case 0 -> disjoint(c[0], c[1]);
        case 1 -> disjoint(c);
        default -> below(c[0], c[1]);
      };
    }

    boolean follows(List<Claim> claims) {
      return elements(claims).allMatch(allows);
    }
  }

  private static IntStream elements(List<Claim> claims) {
    return IntStream.range(0, 1 << CLASSES)
        .filter(in -> claims.stream().allMatch(c -> c.allows().test(in)));
  }

  private static boolean coherent(List<Claim> claims) {
    return elements(claims).reduce(0, (a, b) -> a | b) == (1 << CLASSES) - 1;
  }

  private static List<Claim> plus(List<Claim> claims, Claim more) {
    return Stream.concat(claims.stream(), Stream.of(more)).toList();
  }

  @Test
  void lossesAreThoseOfATruthTable() throws IOException {
    List<Claim> simple = new ArrayList<>();
    for (int a = 0; a < CLASSES; a++) {
      for (int b = a + 1; b < CLASSES; b++) {
        simple.addAll(List.of(Claim.below(a, b), Claim.below(b, a), Claim.disjoint(a, b)));
      }
    }
    Random random = new Random(19);
    for (int problems = 0; problems < 40; ) {
      Claim wrong = Claim.random(random);
      Set<String> seen = new HashSet<>();
      List<Claim> rest =
          Stream.generate(() -> Claim.random(random))
              .filter(c -> seen.add(c.text()))
              .limit(5)
              .toList();
      if (coherent(rest) && !coherent(plus(rest, wrong))) {
        problems++;
        List<String> texts =
            Stream.concat(Stream.of(wrong), rest.stream()).map(Claim::text).toList();
        compare(problem(texts), rest, atStake(wrong, rest, simple), simple);
      }
    }
  }

  private static Set<Claim> atStake(Claim wrong, List<Claim> rest, List<Claim> simple) {
    List<Claim> backwards = new ArrayList<>(rest);
    Collections.reverse(backwards);
    Set<Claim> atStake = new HashSet<>();
    for (List<Claim> order : List.of(rest, backwards)) {
      List<Claim> part = new ArrayList<>(List.of(wrong));
      for (Claim claim : order) {
        if (coherent(plus(part, claim))) {
          part.add(claim);
        }
      }
      simple.stream()
          .filter(c -> c.follows(part) && !c.follows(rest))
          .filter(c -> c.follows(List.of(wrong)) || coherent(plus(rest, c)))
          .forEach(atStake::add);
    }
    return atStake;
  }

  /** Tries the removal, and each simple sentence as the replacement. */
  private static <S> void compare(
      Dpi<S> dpi, List<Claim> rest, Set<Claim> atStake, List<Claim> simple) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi)) {
      Fixer<S> fixer = diagnoser.fixer(FIRST, 0);
      assertThat(printed(dpi, fixer.check(List.of()).orElseThrow().lost()))
          .as("%s", printed(dpi, dpi.knowledge()))
          .containsExactlyInAnyOrderElementsOf(atStake.stream().map(Claim::text).toList());
      for (Claim typed : simple) {
        List<Claim> fixed = plus(rest, typed);
        assertThat(
                fixer
                    .check(List.of(dpi.syntax().define(typed.text())))
                    .map(fix -> Set.copyOf(printed(dpi, fix.lost()))))
            .as("%s in %s", typed.text(), printed(dpi, dpi.knowledge()))
            .isEqualTo(
                Optional.of(
                        atStake.stream()
                            .filter(c -> !c.follows(fixed))
                            .map(Claim::text)
                            .collect(Collectors.toSet()))
                    .filter(lost -> coherent(fixed)));
      }
      assertThat(fixer.fixes(Diagnoser.ALL).items())
          .isSortedAccordingTo(
              Comparator.<Fix<S>, Boolean>comparing(Fix::redundant)
                  .thenComparing(fix -> fix.lost().size()));
    }
  }
}
