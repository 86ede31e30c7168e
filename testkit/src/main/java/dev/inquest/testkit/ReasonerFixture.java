package dev.inquest.testkit;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A random problem with the reasoner under test, and the truth to hold it against. */
final class ReasonerFixture<S> implements AutoCloseable {
  private static final int SUSPECTS = 7;
  private static final int MOST_SENTENCES = 14;

  final ReasonerContract<S> contract;
  final Round round;
  final Syntax<S> syntax;
  final SentenceTable<S> table;
  private final RandomStops stops;
  private final Reasoner<S> reasoner;
  private final Map<VerdictCall, Boolean> truths = new HashMap<>();

  ReasonerFixture(ReasonerContract<S> contract, Round round, RandomStops stops) {
    this.contract = contract;
    this.round = round;
    this.stops = stops;
    syntax = SampleSentences.syntax(contract.logic, contract.declarations());
    List<String> requirements = contract.logic.requirements();
    Dpi.Builder<S> dpi = builder(requirements.get(round.seed % requirements.size()));
    S last = sample();
    for (int i = 0; i < SUSPECTS; i++) {
      // Real files repeat sentences, so some samples do too.
      last = round.random.nextInt(12) == 0 ? last : sample();
      dpi.suspect(Sentence.of("k" + i, last));
    }
    for (int i = round.random.nextInt(3); i > 0; i--) {
      dpi.trust(Sentence.of("b" + i, sample()));
    }
    table = new SentenceTable<>(dpi.build());
    round.showing(this::listing);
    reasoner = contract.provider.open(table, stops);
  }

  private Dpi.Builder<S> builder(String requirement) {
    return Dpi.builder(contract.logic.name(), syntax).require(requirement);
  }

  private S sample() {
    return SampleSentences.read(round, syntax, contract.sentence(round.random));
  }

  private String listing() {
    StringBuilder text = new StringBuilder("The sentences, with the requirement ");
    text.append(table.dpi().requirement()).append(':');
    for (int i = 0; i < table.size(); i++) {
      text.append("\n%4d  %s".formatted(i, syntax.print(table.get(i))));
      text.append(table.background().contains(i) ? "  (background)" : "");
    }
    return text.toString();
  }

  IndexSet suspects() {
    return IndexSet.range(0, table.dpi().knowledge().size());
  }

  IndexSet all() {
    return IndexSet.range(0, table.size());
  }

  /** Returns a sentence, often one that the reasoner has not seen yet. */
  int any() {
    return table.size() < MOST_SENTENCES && round.random.nextBoolean()
        ? table.number(sample())
        : round.random.nextInt(table.size());
  }

  /** Returns some sentences, mostly with the background. */
  IndexSet some() {
    IndexSet some = round.some(all()).with(any());
    return round.random.nextInt(3) == 0 ? some : some.union(table.background());
  }

  /** Returns some sentences that meet the requirement, unless not even the empty set does. */
  Optional<IndexSet> sound() {
    IndexSet some = some();
    while (truth(VerdictCall.violates(some))) {
      if (some.isEmpty()) {
        return Optional.empty();
      }
      some = some.without(round.any(some.stream().boxed().toList()));
    }
    return Optional.of(some);
  }

  VerdictCall question() {
    return switch (round.random.nextInt(5)) {
      case 0, 1 -> VerdictCall.violates(some());
      case 2 -> VerdictCall.inconsistent(some());
      default -> VerdictCall.entails(some(), any());
    };
  }

  /** Calls the reasoner that has had all earlier calls of this round. */
  <T> T ask(Function<Reasoner<S>, T> call) {
    return stops.around(() -> decided(reasoner, call));
  }

  <T> T askAnew(Function<Reasoner<S>, T> call) {
    try (Reasoner<S> anew = contract.provider.open(table, Cancellation.NEVER)) {
      return decided(anew, call);
    }
  }

  /** A reasoner that reports omissions makes the round undecided, not failed. */
  private static <S, T> T decided(Reasoner<S> reasoner, Function<Reasoner<S>, T> call) {
    T result = call.apply(reasoner);
    if (!reasoner.omissions().isEmpty()) {
      throw new UndecidedException(String.join(" ", reasoner.omissions()));
    }
    return result;
  }

  boolean truth(VerdictCall question) {
    return truths.computeIfAbsent(question, q -> independent(q).orElseGet(() -> alone(q)));
  }

  private Optional<Boolean> independent(VerdictCall question) {
    List<S> sentences = table.get(question.sentences());
    try {
      return switch (question.kind()) {
        case VIOLATES -> contract.violates(sentences, table.dpi().requirement());
        case INCONSISTENT -> contract.violates(sentences, Dpi.CONSISTENCY);
        case ENTAILS -> contract.entails(sentences, table.get(question.goal()));
      };
    } catch (RuntimeException | AssertionError e) {
      throw round.threw("The test's own truth does not crash on " + question + ".", e);
    }
  }

  /** Asks a new reasoner, on a problem that holds nothing but what the question is about. */
  private boolean alone(VerdictCall question) {
    Dpi.Builder<S> dpi = builder(table.dpi().requirement());
    question.sentences().stream().forEach(i -> dpi.suspect(Sentence.of("k" + i, table.get(i))));
    SentenceTable<S> only = new SentenceTable<>(dpi.build());
    IndexSet all = IndexSet.range(0, only.size());
    int goal = question.goal() < 0 ? -1 : only.number(table.get(question.goal()));
    try (Reasoner<S> anew = contract.provider.open(only, Cancellation.NEVER)) {
      return decided(anew, new VerdictCall(question.kind(), all, goal)::put).isYes();
    }
  }

  /** Puts a question, and fails unless the verdict is true. */
  Verdict answer(VerdictCall question) {
    Verdict verdict = ask(question::put);
    boolean truth = truth(question);
    if (verdict.isYes() != truth) {
      String seen = question + " says " + word(!truth) + ", but ";
      if (askAnew(question::put).isYes() == truth) {
        throw round.broken(
            "An answer does not depend on earlier calls.",
            seen + "a new reasoner says " + word(truth) + ".");
      }
      throw alone(question) == truth
          ? round.broken(
              "An answer is about exactly the sentences given, and no others of the problem.",
              seen + word(truth) + " in a problem that has no others.")
          : round.broken(
              "Its answers agree with the independent truth.",
              seen + "the truth is " + word(truth) + ".");
    }
    return verdict;
  }

  private static String word(boolean yes) {
    return yes ? "yes" : "no";
  }

  @Override
  public void close() {
    reasoner.close();
  }
}
