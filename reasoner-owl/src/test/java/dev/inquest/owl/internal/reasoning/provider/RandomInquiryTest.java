package dev.inquest.owl.internal.reasoning.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/** Whole inquiries on random ontologies: every short cut, against none. */
class RandomInquiryTest {
  private static final int MOVES = 6;
  private final Settings slowly =
      Settings.defaults()
          .withPlugins(Plugins.installed().with(new PlainProvider()))
          .withReasoner("plain");

  static LongStream few() {
    return LongStream.range(0, 6);
  }

  static LongStream many() {
    return LongStream.range(6, Long.getLong("inquiries", 100));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("many")
  void agreesOnManyMore(long seed) {
    agreesWithAPlainHermitAfterEveryMove(seed);
  }

  @ParameterizedTest
  @MethodSource("few")
  void agreesWithAPlainHermitAfterEveryMove(long seed) {
    RandomAxioms axioms = new RandomAxioms(seed);
    Random random = new Random(seed * 7919);
    Dpi<OWLAxiom> dpi = faulty(axioms, random);
    String questions = List.of("entailed", "axioms", "entailed", "single").get((int) (seed % 4));
    try (Inquiry<OWLAxiom> inquiry =
        Inquiry.start(dpi, Settings.defaults().withQuestions(questions).withLeading(1000))) {
      for (int move = 0; move < MOVES; move++) {
        Step<OWLAxiom> step = inquiry.next();
        Dpi<OWLAxiom> now =
            dpi.with(
                inquiry.answers().stream().flatMap(answer -> answer.tests().stream()).toList());
        agree(step, now, "seed " + seed + ", move " + move + ": " + describe(now));
        if (step instanceof Step.Ask<OWLAxiom> ask && random.nextInt(3) > 0) {
          inquiry.add(Answer.of(ask.query(), random.nextBoolean()));
        } else if (!inquiry.answers().isEmpty()
            && (step instanceof Step.NoRepair || random.nextBoolean())) {
          inquiry.undo();
        } else {
          List<Sentence<OWLAxiom>> sentences = sentences(dpi, axioms, 1 + random.nextInt(2));
          inquiry.add(
              Answer.volunteering(
                  random.nextBoolean()
                      ? TestCase.positive(sentences)
                      : TestCase.negative(sentences)));
        }
      }
    }
  }

  /** The other side starts anew each time, so that nothing kept from before can be shared. */
  private void agree(Step<OWLAxiom> step, Dpi<OWLAxiom> dpi, String description) {
    try (Diagnoser<OWLAxiom> plain = Diagnoser.open(dpi, slowly)) {
      Listing<Diagnosis> expected = plain.diagnoses(Diagnoser.ALL);
      assertThat(step.leading().status()).as(description).isEqualTo(expected.status());
      assertThat(sets(step.leading()))
          .as(description)
          .containsExactlyInAnyOrderElementsOf(sets(expected));
      assertThat(step.leading().complete()).as(description).isEqualTo(expected.complete());
    }
    if (step instanceof Step.Ask<OWLAxiom> ask) {
      List<Sentence<OWLAxiom>> asked = ask.query().sentences();
      assertThat(ask.query().partition().positive())
          .as(description)
          .isEqualTo(ruledOut(step, dpi, TestCase.negative(asked)));
      assertThat(ask.query().partition().negative())
          .as(description)
          .isEqualTo(ruledOut(step, dpi, TestCase.positive(asked)));
    }
  }

  private IndexSet ruledOut(Step<OWLAxiom> step, Dpi<OWLAxiom> dpi, TestCase<OWLAxiom> test) {
    List<IndexSet> leading = sets(step.leading());
    try (Diagnoser<OWLAxiom> plain = Diagnoser.open(dpi.with(List.of(test)), slowly)) {
      return IndexSet.of(
          IntStream.range(0, leading.size()).filter(i -> !plain.isDiagnosis(leading.get(i))));
    }
  }

  /** Draws until there is a fault, which most small ontologies lack. */
  private static Dpi<OWLAxiom> faulty(RandomAxioms axioms, Random random) {
    boolean coherency = random.nextInt(4) > 0;
    while (true) {
      Dpi.Builder<OWLAxiom> builder =
          Dpi.builder("owl", new OwlSyntax()).require(coherency ? "coherency" : Dpi.CONSISTENCY);
      List<Sentence<OWLAxiom>> drawn = sentences(builder.build(), axioms, 7 + random.nextInt(5));
      if (new PlainHermit().violates(drawn.stream().map(Sentence::formula).toList(), coherency)) {
        int trusted = random.nextInt(3);
        drawn.subList(0, trusted).forEach(builder::trust);
        drawn.subList(trusted, drawn.size()).forEach(builder::suspect);
        return builder.build();
      }
    }
  }

  /** Leaves out rules, since HermiT cannot tell whether one follows. */
  private static List<Sentence<OWLAxiom>> sentences(
      Dpi<OWLAxiom> dpi, RandomAxioms axioms, int count) {
    return Stream.generate(axioms::axiom)
        .filter(axiom -> !(axiom instanceof SWRLRule))
        .distinct()
        .limit(count)
        .map(axiom -> Sentence.of(dpi.syntax().id(axiom), axiom))
        .toList();
  }

  private static List<IndexSet> sets(Listing<Diagnosis> diagnoses) {
    return diagnoses.items().stream().map(Diagnosis::sentences).toList();
  }

  private static String describe(Dpi<OWLAxiom> dpi) {
    return "%s of %s, trusting %s, with %s"
        .formatted(
            dpi.requirement(),
            formulas(dpi.knowledge()),
            formulas(dpi.background()),
            dpi.tests().stream().map(test -> test.kind() + formulas(test.sentences())).toList());
  }

  private static String formulas(List<Sentence<OWLAxiom>> sentences) {
    return sentences.stream()
        .map(Sentence::formula)
        .toList()
        .toString()
        .replaceAll("<urn:t:(\\w+)>", ":$1");
  }
}
