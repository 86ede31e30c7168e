package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With dozens of faults the leading diagnoses are no longer the best ones, and it still ends. */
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
}
