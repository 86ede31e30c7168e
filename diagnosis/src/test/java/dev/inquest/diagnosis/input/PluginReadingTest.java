package dev.inquest.diagnosis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.Plugins;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PluginReadingTest {
  private static final Path DPI = Path.of("m.dpi");
  private static final Path TOY = Path.of("m.toy");
  private static final String HEAD = "logic: words\n[knowledge]\n";

  private record Toy(String name, Consumer<ReadContext> work) implements Format {
    @Override
    public Match match(Input input) {
      return input.extension().equals("toy") ? Match.BY_NAME : Match.NONE;
    }

    @Override
    public Document<?> read(Input input, ReadContext context) {
      work.accept(context);
      return context.include(Path.of("part.dpi"));
    }
  }

  private static Loader toy(Consumer<ReadContext> work) {
    return Words.loader("m.toy", "toy", "m.dpi", HEAD + "a", "part.dpi", HEAD + "b")
        .withPlugins(Plugins.installed().with(new Words("words")).with(new Toy("toy", work)));
  }

  @Test
  void aFailingLogicIsNamedWithTheLine() {
    for (String text : new String[] {HEAD + "a\nBUG", "logic: words\n[names]\na\nBUG"}) {
      assertThatThrownBy(() -> Words.loader("m.dpi", text).load(DPI))
          .isInstanceOf(PluginException.class)
          .hasMessageStartingWith("m.dpi:4: the plug-in 'words'")
          .hasCauseInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void aFailingFormatIsNamedWithTheFile() {
    assertThatThrownBy(
            () -> toy(context -> assertThat(context.backgrounds().get(0)).isNull()).load(TOY))
        .hasMessageStartingWith("m.toy: the plug-in 'toy'");
  }

  @Test
  void theCallersOwnExceptionIsNotBlamedOnTheFormat() {
    RuntimeException mine = new SecurityException("no warnings, please");
    Loader loader =
        toy(context -> context.warn(context.open(TOY).line(1), "odd"))
            .withWarnings(
                warning -> {
                  throw mine;
                });
    assertThatThrownBy(() -> loader.load(TOY)).isSameAs(mine);
  }

  @Test
  void askingWhetherAnOptionIsGivenUsesItUnlessItsValuesWouldBeLost() {
    Loader loud = toy(c -> assertThat(c.isGiven(new Option("o", "", false, ""))).isTrue());
    Loader named = toy(c -> assertThat(c.isGiven(new Option("o", "NAME", false, ""))).isTrue());
    loud.withOption("o", "true").load(TOY);
    loud.withOption("o", "true").withBackground(TOY).load(DPI);
    named.withOption("o", "x").load(TOY);
    assertThatThrownBy(() -> named.withOption("o", "x").withBackground(TOY).load(DPI))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not apply");
  }

  @Test
  void aLoadStopsInTheMiddleOfAFileAndCanBeRepeated() {
    AtomicInteger polls = new AtomicInteger();
    Loader loader =
        Words.loader("m.dpi", HEAD + "a\n".repeat(100))
            .withCancellation(() -> polls.incrementAndGet() == 50);
    assertThatThrownBy(() -> loader.load(DPI)).isInstanceOf(CancelledException.class);
    Dpi<?> dpi = loader.load(DPI).dpi();
    assertThat(dpi.knowledge().stream().map(dpi::print)).hasSize(100).containsOnly("a");
  }
}
