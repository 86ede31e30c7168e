package dev.inquest.testkit;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The promises of a {@link Logic} and its {@link Syntax}.
 *
 * @param <S> the logic's formulas
 */
public abstract class LogicContract<S> {
  private static final int ROUNDS = 20;
  private static final int SENTENCES = 8;

  private final Logic<S> logic;

  protected LogicContract(Logic<S> logic) {
    this.logic = logic;
  }

  /** Returns a sentence as a file would hold it, by no other chance than {@code random}. */
  protected abstract String sentence(Random random);

  /** Returns the logic's own sections of a {@code .dpi} file, if the sentences need any. */
  protected String declarations() {
    return "";
  }

  @Test
  final void describesItself() {
    Round.requireName(logic);
    play(
        (round, texts) -> {
          round.require(
              logic.requirements().contains(Dpi.CONSISTENCY),
              "Every logic has the requirement 'consistency'.",
              "Its requirements are %s.",
              logic.requirements());
          Syntax<S> syntax = syntax();
          for (String text : texts) {
            List<String> used = syntax.constructs(SampleSentences.read(round, syntax, text));
            round.require(
                logic.constructs().containsAll(used),
                "The logic lists every construct that its syntax reports.",
                "'%s' has %s, and the logic lists %s.",
                text,
                used,
                logic.constructs());
          }
        });
  }

  @Test
  final void parsesWhatItPrints() {
    play(
        (round, texts) -> {
          Syntax<S> syntax = syntax();
          for (S formula : read(round, syntax, texts)) {
            SampleSentences.requirePrintable(round, syntax, formula);
          }
        });
  }

  @Test
  final void givesStableIds() {
    play(
        (round, texts) -> {
          List<String> reversed = new ArrayList<>(texts);
          Collections.reverse(reversed);
          Map<String, String> first = ids(round, texts);
          Map<String, String> second = ids(round, reversed);
          for (String text : texts) {
            round.require(
                first.getOrDefault(text, "").equals(second.get(text)),
                "A sentence has the same id in every run, whatever was read before it.",
                "'%s' has the id %s, and %s when the sentences are read last to first.",
                text,
                first.getOrDefault(text, ""),
                second.getOrDefault(text, ""));
          }
        });
  }

  private Map<String, String> ids(Round round, List<String> texts) {
    Syntax<S> syntax = syntax();
    List<S> formulas = read(round, syntax, texts);
    Map<String, String> ids = new HashMap<>();
    Map<String, S> owners = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      S formula = formulas.get(i);
      String id = syntax.id(formula);
      S owner = owners.computeIfAbsent(id, unused -> formula);
      round.require(
          owner.equals(formula),
          "Sentences that are not equal have different ids.",
          "'%s' and '%s' both have the id %s.",
          syntax.print(owner),
          texts.get(i),
          id);
      ids.put(texts.get(i), id);
    }
    return ids;
  }

  @Test
  final void refusesBadTextWithAnInputException() {
    String promise = "Any text is a sentence, or gives an InputException with cause and remedy.";
    play(
        (round, texts) -> {
          Syntax<S> syntax = syntax();
          read(round, syntax, texts);
          for (int i = 0; i < 4 * SENTENCES; i++) {
            String text =
                i == 0
                    ? round.any(SampleSentences.JUNK)
                    : SampleSentences.damaged(round, round.any(texts));
            round.showing(() -> "The text: '" + text + "'");
            S formula;
            try {
              formula = syntax.parse(text);
            } catch (InputException e) {
              round.require(
                  !e.problem().isBlank() && !e.remedy().isBlank(),
                  promise,
                  "The cause is '%s', and the remedy '%s'.",
                  e.problem(),
                  e.remedy());
              continue;
            } catch (RuntimeException e) {
              throw round.threw(promise, e);
            }
            SampleSentences.requirePrintable(round, syntax, formula);
          }
        });
  }

  @Test
  final void printsWhatAFileCanHold(@TempDir Path folder) {
    String promise = "A printed sentence can stand on a line of a .dpi file, as a repair puts it.";
    Loader loader = new Loader().withPlugins(Plugins.installed().with(new Renamed<>(logic)));
    play(
        (round, texts) -> {
          Syntax<S> syntax = syntax();
          List<String> printed = read(round, syntax, texts).stream().map(syntax::print).toList();
          String content =
              "logic: under-test\n%s\n[knowledge]\n%s\n"
                  .formatted(declarations(), String.join("\n", printed));
          round.showing(() -> content);
          try {
            Path file = Files.writeString(folder.resolve("sample.dpi"), content);
            List<String> found = printed(loader.load(file).dpi());
            round.require(found.equals(printed), promise, "The file is read as %s.", found);
          } catch (InputException e) {
            throw round.threw(promise, e);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static <T> List<String> printed(Dpi<T> dpi) {
    return dpi.knowledge().stream().map(s -> dpi.syntax().print(s.formula())).toList();
  }

  /** The logic may be installed too, and no two plug-ins may share a name. */
  private record Renamed<S>(Logic<S> logic) implements Logic<S> {
    @Override
    public String name() {
      return "under-test";
    }

    @Override
    public Syntax<S> newSyntax() {
      return logic.newSyntax();
    }
  }

  private Syntax<S> syntax() {
    return SampleSentences.syntax(logic, declarations());
  }

  private List<S> read(Round round, Syntax<S> syntax, List<String> texts) {
    return texts.stream().map(text -> SampleSentences.read(round, syntax, text)).toList();
  }

  private void play(BiConsumer<Round, List<String>> test) {
    Round.play(
        logic,
        ROUNDS,
        round -> {
          List<String> texts =
              Stream.generate(() -> sentence(round.random)).limit(SENTENCES).toList();
          round.showing(() -> "The sentences:\n  " + String.join("\n  ", texts));
          test.accept(round, texts);
        });
  }
}
