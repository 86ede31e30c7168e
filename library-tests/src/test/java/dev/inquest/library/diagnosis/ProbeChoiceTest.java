package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Probe;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Logic;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeChoiceTest {
  private final Syntax<Object> syntax = syntax();
  private final Dpi.Builder<Object> device = Dpi.builder("propositional", syntax);

  @SuppressWarnings("unchecked")
  private static Syntax<Object> syntax() {
    return Plugins.installed().named(Logic.class, "propositional").newSyntax();
  }

  private Sentence<Object> sentence(String text) {
    return Sentence.of(text, syntax.define(text));
  }

  private void probe(String wire, double cost) {
    device.probe(new Probe<>(wire, sentence(wire).withCost(cost), sentence("!" + wire)));
  }

  private Inquiry<Object> observing(String observation, String... components) {
    Stream.of(components).map(this::sentence).forEach(device::suspect);
    return Inquiry.start(
        device.test(TestCase.possible("1", List.of(sentence(observation)))).build());
  }

  @ParameterizedTest
  @CsvSource({"1, c", "1.1, c", "5, b"})
  void theMiddleOfAChainIsProbedUnlessItCostsMoreThanItTells(double cost, String expected) {
    probe("b", 1);
    probe("c", cost);
    Step<Object> step = observing("a & !e", "a <-> b", "b <-> c", "c <-> d", "d <-> e").next();
    assertThat(((Step.Ask<Object>) step).query().measurement().probe().name()).isEqualTo(expected);
  }

  @Test
  void twoProbesThatTellOnlyTogetherAreAskedFor() {
    probe("x", 1);
    probe("y", 1);
    Inquiry<Object> inquiry = observing("true", "x <-> y", "x xor y");
    inquiry.answer(true);
    inquiry.answer(true);
    assertThat(((Step.Done<Object>) inquiry.next()).diagnosis().sentences())
        .isEqualTo(IndexSet.of(1));
  }

  @Test
  void aProbeThatCannotTellIsNotAskedFor() {
    probe("elsewhere", 1);
    assertThat(observing("a & !c", "a <-> b", "b <-> c").next())
        .isInstanceOf(Step.NoQuestion.class);
  }
}
