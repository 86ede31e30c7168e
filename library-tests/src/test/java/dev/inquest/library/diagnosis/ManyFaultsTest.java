package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Step;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inquiries into dozens of faults, separate and entangled. */
class ManyFaultsTest {
  @SuppressWarnings("unchecked")
  private static Dpi<Object> rings(int count) {
    Syntax<Object> syntax = Plugins.installed().named(Logic.class, "propositional").newSyntax();
    Dpi.Builder<Object> builder = Dpi.builder("propositional", syntax);
    for (int i = 0; i < count; i++) {
      for (String text : List.of("a#", "a# -> b#", "!b# | !a" + (i + 1) % count)) {
        String sentence = text.replace("#", "" + i);
        builder.suspect(Sentence.of(sentence, syntax.define(sentence)));
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void endsAtItsTargetWhateverWasCached(int seed) {
    Dpi<Object> dpi = rings(50);
    Diagnoser<Object> warm = Diagnoser.open(dpi);
    SimulatedUser<Object> user = SimulatedUser.random(warm, seed);
    warm.diagnoses(3);
    Simulation<Object> first = Simulation.run(warm.inquire(), user::answer);
    Simulation<Object> second = Simulation.run(Inquiry.start(dpi), user::answer);
    assertThat(user.target().size()).isGreaterThan(20);
    assertThat(first.found()).contains(user.target());
    assertThat(first.rounds().stream().map(Simulation.Round::query).toList())
        .isEqualTo(second.rounds().stream().map(Simulation.Round::query).toList());
  }

  /** Fault i is a chain of three, whose member i % 3 is the likeliest. */
  @SuppressWarnings("unchecked")
  private static Dpi<Object> chains(int count) {
    Syntax<Object> syntax = Plugins.installed().named(Logic.class, "propositional").newSyntax();
    Dpi.Builder<Object> builder = Dpi.builder("propositional", syntax);
    for (int i = 0; i < 3 * count; i++) {
      String text = List.of("a#", "a# -> b#", "!b#").get(i % 3).replace("#", "" + i / 3);
      double p = i % 3 == i / 3 % 3 ? 0.1 + i / 1e4 : 0.01;
      builder.suspect(Sentence.of(text, syntax.define(text)).withProbability(p));
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100})
  void separateFaultsAreRankedAndSettled(int count) {
    Diagnoser<Object> diagnoser = Diagnoser.open(chains(count));
    IndexSet best = IndexSet.of(IntStream.range(0, count).map(i -> 3 * i + i % 3));
    Listing<Diagnosis> leading = diagnoser.inquire().next().leading();

    assertThat(leading.ranked()).isTrue();
    assertThat(leading.items().get(0).sentences()).isEqualTo(best);
    assertThat(leading.items().get(1).sentences().minus(best)).isEqualTo(IndexSet.of(1));
    assertThat(diagnoser.faults()).hasSize(count).allMatch(fault -> fault.repairs() == 3);
    SimulatedUser<Object> user = SimulatedUser.random(diagnoser, count);
    assertThat(Simulation.run(diagnoser.inquire(), user::answer).found()).contains(user.target());
  }

  @Test
  void manyNegativeTestsAreDecidedTogether() {
    Dpi<Object> chains = chains(100);
    List<TestCase<Object>> denials =
        IntStream.range(0, 100)
            .mapToObj(i -> Sentence.of("n" + i, chains.syntax().parse("b" + i)))
            .map(sentence -> TestCase.negative(List.of(sentence)))
            .toList();
    Dpi<Object> dpi =
        chains.toBuilder()
            .retain(s -> !s.id().startsWith("!") && !s.id().matches("a\\d\\d"))
            .build();
    Diagnoser<Object> diagnoser = Diagnoser.open(dpi.with(denials));

    assertThat(diagnoser.symptoms().items())
        .extracting(Symptom::subject)
        .containsExactlyElementsOf(IntStream.range(0, 10).mapToObj(i -> "b" + i).toList());
    assertThat(diagnoser.stats().diagnosisCalls()).isLessThan(30);
  }

  private static Dpi<Object> before(Dpi<Object> rest, String... texts) {
    Dpi.Builder<Object> builder = Dpi.builder("propositional", rest.syntax());
    for (int i = 0; i < texts.length; i++) {
      builder.suspect(Sentence.of("t" + i, rest.syntax().define(texts[i])));
    }
    rest.knowledge().forEach(builder::suspect);
    return builder.build();
  }

  @Test
  void aRepeatedSentenceIsAskedOnceAndAClashShowsAtOnce() {
    Inquiry<Object> inquiry =
        Inquiry.start(before(chains(70), "x", "x -> y", "!y", "x", "x -> z", "!z"));
    Dpi<Object> dpi = inquiry.initialDiagnoser().dpi();
    inquiry.add(Answer.confirming(dpi.knowledge().get(0)));

    assertThat(inquiry.knownConflicts()).hasSize(72).noneMatch(IndexSet.of(0, 3)::intersects);
    inquiry.add(Answer.volunteering(TestCase.negative(List.of(dpi.knowledge().get(3)))));
    assertThat(inquiry.next()).isInstanceOf(Step.NoRepair.class);
  }
}
