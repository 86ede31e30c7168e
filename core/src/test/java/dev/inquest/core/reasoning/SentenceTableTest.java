package dev.inquest.core.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SentenceTableTest {
  private static final class Numerals implements Syntax<Integer> {
    @Override
    public Integer parse(String text) {
      return Integer.valueOf(text);
    }

    @Override
    public String print(Integer formula) {
      return formula.toString();
    }
  }

  @Test
  void twoThreadsThatGrowAndReadItAgreeOnEveryNumber() {
    SentenceTable<Integer> table =
        new SentenceTable<>(
            Dpi.builder("numerals", new Numerals()).suspect(Sentence.of("a", 0)).build());
    int count = 200_000;
    Supplier<Boolean> work =
        () -> IntStream.range(0, count).allMatch(i -> table.number(i) == i && table.get(i) == i);
    CompletableFuture<Boolean> other = CompletableFuture.supplyAsync(work);
    assertThat(work.get()).isTrue();
    assertThat(other.join()).isTrue();
    assertThat(table.size()).isEqualTo(count);
  }
}
