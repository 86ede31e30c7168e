package dev.inquest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DpiTest {
  private static final Syntax<String> WORDS =
      new Syntax<>() {
        @Override
        public String parse(String text) {
          return text;
        }

        @Override
        public String print(String formula) {
          return formula;
        }
      };

  private static final Dpi<String> DPI =
      Dpi.builder("words", WORDS)
          .suspect(Sentence.of("a", "ant"))
          .suspect(Sentence.of("b", "bee"))
          .suspect(Sentence.of("c", "cat"))
          .trust(Sentence.of("t", "bee"))
          .build();

  @Test
  void aTrustedSentenceIsNoSuspect() {
    assertThat(DPI.knowledge()).extracting(Sentence::id).containsExactly("a", "c");
    assertThat(DPI.positions(List.of("c"))).isEqualTo(IndexSet.of(1));
    assertThat(DPI.suspects(IndexSet.of(1))).extracting(Sentence::formula).containsExactly("cat");
    assertThat(DPI.sentence("t")).isPresent();
  }

  @Test
  void aWrongIdSaysWhy() {
    assertThatThrownBy(() -> DPI.positions(List.of("t")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("trusted");
    assertThatThrownBy(() -> DPI.positions(List.of("z")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'z'", "a, c");
  }

  @Test
  void anIdUsedTwiceNamesBothPlaces() {
    Dpi.Builder<String> builder =
        Dpi.builder("words", WORDS)
            .suspect(Sentence.of("a", "ant", new Source("f", 1)))
            .suspect(Sentence.of("a", "ape", new Source("f", 2)));
    assertThatThrownBy(builder::build)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:2: ")
        .hasMessageContaining("f:1");
  }

  @Test
  void twoCopiesOfASentenceAreTwoSuspects() {
    assertThat(DPI.toBuilder().suspect(Sentence.of("again", "ant")).build().knowledge()).hasSize(3);
  }

  @Test
  void moreTestCasesMakeANewProblem() {
    List<Sentence<String>> dog = List.of(Sentence.of("d", "dog"));
    Dpi<String> more =
        DPI.with(
            List.of(
                TestCase.possible("y", dog),
                TestCase.positive(dog),
                TestCase.possible("x", dog),
                TestCase.possible("y", dog)));
    assertThat(more.tests()).hasSize(4);
    assertThat(more.scenarios()).containsExactly("y", "x");
    assertThat(DPI.tests()).isEmpty();
  }

  @Test
  void rebuildingKeepsEveryPart() {
    Sentence<String> dog = Sentence.of("d", "dog");
    Dpi<String> full =
        DPI.toBuilder()
            .require("coherency")
            .omit("An import.")
            .probe(new Probe<>("p", dog, dog))
            .test(TestCase.negative(List.of(dog)))
            .build();
    assertThat(full.toBuilder().build()).usingRecursiveComparison().isEqualTo(full);
  }

  @Test
  void theAuthorsTextIsShownWhereThereIsOne() {
    assertThat(DPI.text(Sentence.of("a", "ant"))).isEqualTo("ant");
    assertThat(DPI.text(Sentence.of("a", "ant").writtenAs("ANT"))).isEqualTo("ANT");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, Double.NaN})
  void aProbabilityLiesStrictlyBetweenZeroAndOne(double probability) {
    assertThatThrownBy(
            () -> Sentence.of("a", "ant", new Source("f", 3)).withProbability(probability))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:3: ");
  }
}
