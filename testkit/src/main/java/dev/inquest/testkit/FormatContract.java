package dev.inquest.testkit;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Opener;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The promises of a {@link Format} for text files, tried on a sample and on damaged copies. */
public abstract class FormatContract {
  private final Format format;
  private final Path sample;
  private final Plugins plugins;

  /** Takes a small file with a few suspects. It is never changed. */
  protected FormatContract(Format format, Path sample) {
    this.format = format;
    this.sample = sample;
    Plugins installed = Plugins.installed();
    boolean listed =
        installed.all(Format.class).stream().anyMatch(f -> f.name().equals(format.name()));
    plugins = listed ? installed : installed.with(format);
  }

  /** Returns a loader with the options that the sample needs. */
  protected Loader loader() {
    return new Loader();
  }

  @Test
  final void readsItsSampleWithStableIds() {
    Round.requireName(format);
    Round round = new Round(format, 0);
    Document<?> document = load(Opener.files());
    round.require(
        format.match(document.subject()) != Format.Match.NONE,
        "It matches its own files.",
        "It does not match %s.",
        sample);
    List<String> first = ids(document.dpi());
    List<String> second = ids(load(Opener.files()).dpi());
    round.require(
        !first.isEmpty() && first.equals(second),
        "The sample has suspects, with the same ids in every run.",
        "They are %s, and then %s.",
        first,
        second);
  }

  @Test
  final void rewritesWithoutTheRemovedSuspects() {
    Round.play(format, 10, round -> rewrite(round, load(Opener.files())));
  }

  private <S> void rewrite(Round round, Document<S> document) {
    Dpi<S> dpi = document.dpi();
    IndexSet all = IndexSet.range(0, dpi.knowledge().size());
    IndexSet gone = round.some(all).without(round.random.nextInt(all.size()));
    Set<String> ids = dpi.suspects(gone).stream().map(Sentence::id).collect(Collectors.toSet());
    Dpi<?> after =
        load(Opener.files().with(sample, document.rewrite(ids, List.of(), sample))).dpi();
    List<String> left = printed(after, IndexSet.EMPTY);
    round.require(
        left.equals(printed(dpi, gone)),
        "A rewritten file has exactly the suspects that were not removed.",
        "Without %s it has %s, and not %s.",
        ids,
        left,
        printed(dpi, gone));
  }

  @Test
  final void refusesDamagedFilesWithAnInputException() {
    Input input = load(Opener.files()).subject();
    Round.play(
        format,
        100,
        round -> {
          String text = SampleSentences.damaged(round, input.text());
          round.showing(() -> "The file:\n" + text);
          try {
            load(Opener.files().with(sample, input.encode(text)));
          } catch (InputException e) {
            round.require(
                !e.source().file().isEmpty() && !e.problem().isBlank() && !e.remedy().isBlank(),
                "A bad file gives an InputException with file, cause and remedy.",
                "It gave '%s'.",
                e);
          }
        });
  }

  private Document<?> load(Opener opener) {
    return loader().withPlugins(plugins).withFormat(format.name()).withOpener(opener).load(sample);
  }

  private static List<String> ids(Dpi<?> dpi) {
    return dpi.knowledge().stream().map(Sentence::id).toList();
  }

  private static <S> List<String> printed(Dpi<S> dpi, IndexSet except) {
    IndexSet kept = IndexSet.range(0, dpi.knowledge().size()).minus(except);
    return dpi.suspects(kept).stream().map(s -> dpi.syntax().print(s.formula())).sorted().toList();
  }
}
