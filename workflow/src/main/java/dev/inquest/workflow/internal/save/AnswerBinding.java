package dev.inquest.workflow.internal.save;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns answers into stored ones and back. Sentences and scenarios are matched by content. */
final class AnswerBinding<S> {
  /** A stored answer is about something that the problem does not have. */
  static final class Missing extends Exception {
    private static final long serialVersionUID = 1;

    Missing(String reason) {
      super(reason);
    }
  }

  private final Dpi<S> dpi;
  private final Syntax<S> syntax;

  private final Map<String, List<Sentence<S>>> byKey = new HashMap<>();

  AnswerBinding(Dpi<S> dpi) {
    this.dpi = dpi;
    syntax = dpi.syntax();
  }

  private Stream<Sentence<S>> input() {
    return Stream.of(
            dpi.knowledge().stream(),
            dpi.background().stream(),
            dpi.probes().stream().flatMap(probe -> Stream.of(probe.high(), probe.low())))
        .flatMap(Function.identity());
  }

  Saved.Entry store(Answer<S> answer) {
    return new Saved.Entry(
        answer.kind(),
        store(answer.asked()),
        store(answer.scenario()),
        answer.tests().stream()
            .map(
                test ->
                    new Saved.Test(test.kind(), store(test.sentences()), store(test.scenario())))
            .toList());
  }

  private List<Saved.Statement> store(List<Sentence<S>> sentences) {
    return sentences.stream()
        .map(
            s ->
                new Saved.Statement(
                    s.id(),
                    syntax.print(s.formula()),
                    standalone(s.formula()),
                    syntax.id(s.formula()),
                    new TreeMap<>(syntax.renderings(s.formula())),
                    input().anyMatch(s::equals)))
        .toList();
  }

  private @Nullable String standalone(S formula) {
    String text = syntax.standalone(formula);
    return text.equals(syntax.print(formula)) ? null : text;
  }

  private Saved.@Nullable Scenario store(@Nullable String scenario) {
    return scenario == null
        ? null
        : new Saved.Scenario(scenario, dpi.scenarios().contains(scenario) ? key(scenario) : null);
  }

  private String key(String scenario) {
    String keys =
        dpi.tests().stream()
            .filter(
                test -> test.kind() == TestCase.Kind.POSSIBLE && scenario.equals(test.scenario()))
            .flatMap(test -> test.sentences().stream())
            .map(sentence -> syntax.id(sentence.formula()))
            .distinct()
            .sorted()
            .collect(Collectors.joining(" "));
    return UUID.nameUUIDFromBytes(keys.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }

  /**
   * Returns an answer in a form that outlives the edit which led to this problem. A sentence that
   * the input has lost stands for itself, as one that was typed does.
   */
  List<Saved.Entry> carry(Saved.Entry entry, AnswerBinding<S> old) {
    List<Saved.Test> tests =
        entry.tests().stream()
            .map(test -> new Saved.Test(test.kind(), carry(test.sentences(), old), test.scenario()))
            .toList();
    List<Saved.Statement> asked = carry(entry.asked(), old);
    boolean readable =
        tests.stream().flatMap(t -> t.sentences().stream()).allMatch(s -> find(s).isPresent());
    // A verdict about a lost name must not take the other verdicts of its answer with it.
    return entry.kind() == Answer.Kind.JUDGED && !readable
        ? tests.stream()
            .map(t -> new Saved.Entry(entry.kind(), t.sentences(), entry.scenario(), List.of(t)))
            .toList()
        : List.of(new Saved.Entry(entry.kind(), asked, entry.scenario(), tests));
  }

  private List<Saved.Statement> carry(List<Saved.Statement> statements, AnswerBinding<S> old) {
    return statements.stream()
        .map(s -> find(s.withInput(true)).isPresent() ? s.withInput(true) : old.asTyped(s))
        .toList();
  }

  /** Its key is then that of its meaning here, so that other data cannot pass for the same. */
  private Saved.Statement asTyped(Saved.Statement stored) {
    return Optional.ofNullable(stored.standalone())
        .flatMap(this::parse)
        .map(formula -> store(List.of(Sentence.of(syntax.id(formula), formula))).get(0))
        .orElse(stored)
        .withInput(false);
  }

  Answer<S> restore(Saved.Entry entry) throws Missing {
    List<TestCase<S>> tests = new ArrayList<>();
    for (Saved.Test test : entry.tests()) {
      tests.add(
          new TestCase<>(test.kind(), sentences(test.sentences()), scenario(test.scenario())));
    }
    // What was said of single sentences does not depend on those that were left open.
    List<Sentence<S>> left =
        entry.asked().stream().flatMap(stored -> find(stored).stream()).toList();
    List<Sentence<S>> asked =
        entry.kind() == Answer.Kind.JUDGED && !left.isEmpty() ? left : sentences(entry.asked());
    return new Answer<>(entry.kind(), asked, scenario(entry.scenario()), tests);
  }

  private List<Sentence<S>> sentences(List<Saved.Statement> statements) throws Missing {
    List<Sentence<S>> sentences = new ArrayList<>();
    for (Saved.Statement stored : statements) {
      sentences.add(
          find(stored)
              .orElseThrow(
                  () ->
                      new Missing(
                          stored.input()
                              ? "the input no longer has \"" + stored.text() + "\""
                              : "\""
                                  + stored.text()
                                  + "\" uses names that the input lacks, or no longer means what"
                                  + " was saved")));
    }
    return sentences;
  }

  Optional<Sentence<S>> find(Saved.Statement stored) {
    if (!stored.input()) {
      return Stream.concat(Stream.of(stored.text()), stored.renderings().values().stream())
          .flatMap(text -> parse(text).stream())
          .filter(formula -> syntax.id(formula).equals(stored.key()))
          .findFirst()
          .map(formula -> Sentence.of(syntax.id(formula), formula));
    }
    // The id is only a short cut, and tells copies of one sentence apart.
    return dpi.sentence(stored.id())
        .filter(s -> says(s.formula(), stored) || expands(s, stored))
        .or(
            () ->
                withKey(stored.key()).stream().filter(s -> says(s.formula(), stored)).findFirst());
  }

  private List<Sentence<S>> withKey(String key) {
    if (byKey.isEmpty()) {
      byKey.putAll(input().collect(Collectors.groupingBy(s -> syntax.id(s.formula()))));
    }
    return byKey.getOrDefault(key, List.of());
  }

  /** A line to which a macro adds keeps the key of what is written as its id. */
  private boolean expands(Sentence<S> sentence, Saved.Statement stored) {
    return sentence.id().equals(stored.key())
        && !sentence.id().equals(syntax.id(sentence.formula()));
  }

  /** Keys are short and may collide. Renderings go first, as short names depend on the input. */
  private boolean says(S formula, Saved.Statement stored) {
    return stored.renderings().isEmpty()
        ? syntax.print(formula).equals(stored.text())
        : syntax.renderings(formula).entrySet().containsAll(stored.renderings().entrySet());
  }

  private Optional<S> parse(String text) {
    try {
      return Optional.of(syntax.parse(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  @Nullable String scenario(Saved.@Nullable Scenario stored) throws Missing {
    if (stored == null) {
      return null;
    }
    if (stored.key() == null) {
      return stored.name();
    }
    return dpi.scenarios().stream()
        .filter(name -> key(name).equals(stored.key()))
        .min(Comparator.comparing(name -> !name.equals(stored.name())))
        .orElseThrow(() -> new Missing("\"" + stored.name() + "\" has changed or is gone"));
  }
}
