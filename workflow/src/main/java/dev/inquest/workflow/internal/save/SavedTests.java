package dev.inquest.workflow.internal.save;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Input;
import dev.inquest.diagnosis.internal.input.RegressionSuite;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the answers of a save file as regression tests. */
public final class SavedTests<S> {
  private final Dpi<S> dpi;
  private final RegressionSuite<S> suite;
  private final AnswerBinding<S> binding;

  public SavedTests(Dpi<S> dpi, RegressionSuite<S> suite) {
    this.dpi = dpi;
    this.suite = suite;
    binding = new AnswerBinding<>(dpi);
  }

  public void read(Input input, Consumer<String> warnings) {
    Saved saved = SavedInquiry.saved(dpi, input.bytes(), input.name());
    Source source = input.line(0);
    if (saved.slips() > 0 && saved.outvoted() == null && !saved.answers().isEmpty()) {
      throw new InputException(
          source,
          "these answers may hold slips, and the file does not say which are outvoted",
          "Resume the inquiry on the model that it was about. That notes them in the file.");
    }
    List<Saved.Test> tests =
        IntStream.range(0, saved.answers().size())
            .filter(i -> saved.outvoted() == null || !saved.outvoted().contains(i + 1))
            .mapToObj(saved.answers()::get)
            .flatMap(answer -> answer.tests().stream())
            .distinct()
            .toList();
    saved.accepted().forEach(name -> suite.accept(name, source, warnings));
    if (tests.isEmpty() && saved.accepted().isEmpty()) {
      warnings.accept(source + ": This file holds no test.");
    }
    for (Saved.Test test : tests) {
      // Each affirmed sentence is a test of its own, so a missing name fails only that one.
      for (List<Saved.Statement> part :
          test.kind() == TestCase.Kind.POSITIVE
              ? test.sentences().stream().map(List::of).toList()
              : List.of(test.sentences())) {
        suite.add(
            part.stream().map(Saved.Statement::text).collect(Collectors.joining(" ; ")),
            source,
            () ->
                List.of(
                    new TestCase<>(
                        test.kind(),
                        part.stream().map(stored -> sentence(stored, source)).toList(),
                        scenario(test))));
      }
    }
  }

  private @Nullable String scenario(Saved.Test test) {
    try {
      return binding.scenario(test.scenario());
    } catch (AnswerBinding.Missing e) {
      throw InputException.unknown(String.valueOf(e.getMessage()), "Give it again.");
    }
  }

  /** Renderings go first, as short names depend on the input. */
  private Sentence<S> sentence(Saved.Statement stored, Source source) {
    Optional<Sentence<S>> stated = binding.find(stored.withInput(true));
    if (stated.isPresent() && dpi.syntax().id(stated.get().formula()).equals(stored.key())) {
      return Sentence.of(stored.key(), stated.get().formula(), source);
    }
    List<String> texts = new ArrayList<>(stored.renderings().values());
    texts.add(Objects.requireNonNullElse(stored.standalone(), stored.text()));
    for (String text : texts) {
      try {
        return suite.parse(text, source);
      } catch (InputException e) {
        if (e.isUnknownName() && stated.isEmpty()) {
          throw e;
        }
      }
    }
    return stated.orElseThrow(RegressionSuite.Lost::new);
  }
}
