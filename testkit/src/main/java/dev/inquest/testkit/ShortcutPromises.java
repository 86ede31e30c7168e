package dev.inquest.testkit;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Reasoner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a reasoner promises of the optional methods that it has. */
final class ShortcutPromises {
  private static final int CONSEQUENCES_TRIED = 4;

  private ShortcutPromises() {}

  static void entailed(ReasonerFixture<?> p) {
    p.sound()
        .ifPresent(
            sentences -> {
              IndexSet goals = p.some();
              IndexSet found = p.ask(r -> r.entailed(sentences, goals));
              IndexSet expected = goals.filter(g -> p.truth(VerdictCall.entails(sentences, g)));
              p.round.require(
                  found.equals(expected),
                  "entailed gives exactly the goals that follow.",
                  "entailed(%s, %s) gave %s, and not %s.",
                  sentences,
                  goals,
                  found,
                  expected);
            });
  }

  static void parts(ReasonerFixture<?> p) {
    IndexSet some = p.some();
    int goal = p.any();
    Parts parts = p.ask(r -> r.parts(p.all()));
    boolean kept =
        p.truth(VerdictCall.violates(some))
            ? Stream.concat(Stream.of(IndexSet.EMPTY), parts.own().stream())
                .map(own -> own.union(parts.shared()).intersection(some))
                .anyMatch(part -> p.truth(VerdictCall.violates(part)))
            : p.truth(VerdictCall.entails(some, goal))
                == p.truth(
                    VerdictCall.entails(parts.around(IndexSet.of(goal)).intersection(some), goal));
    p.round.require(
        kept,
        "What violates the requirement, or entails a sentence, does so within its parts.",
        "%s fail that for %s and the goal %s.",
        parts,
        some,
        goal);
  }

  static void minimalCore(ReasonerFixture<?> p) {
    IndexSet given = p.round.some(p.table.background());
    IndexSet forbidden =
        p.round.random.nextBoolean() ? IndexSet.EMPTY : IndexSet.of(p.any(), p.any());
    IndexSet core = p.suspects();
    Predicate<IndexSet> breaks =
        kept ->
            forbidden.isEmpty()
                ? p.truth(VerdictCall.violates(kept.union(given)))
                : forbidden.stream()
                    .allMatch(goal -> p.truth(VerdictCall.entails(kept.union(given), goal)));
    if (!breaks.test(core)) {
      return;
    }
    Condition condition = new Condition(given, forbidden);
    p.ask(r -> r.minimalCore(core, condition))
        .ifPresent(
            found -> {
              p.round.require(
                  p.table.dpi().requirement().equals(Dpi.CONSISTENCY),
                  "minimalCore is offered only where the requirement is consistency.",
                  "It gave %s under '%s'.",
                  found,
                  p.table.dpi().requirement());
              p.round.require(
                  core.containsAll(found)
                      && breaks.test(found)
                      && found.stream().noneMatch(i -> breaks.test(found.without(i))),
                  "minimalCore gives a minimal subset that breaks the condition.",
                  "minimalCore(%s, %s) gave %s.",
                  core,
                  condition,
                  found);
            });
  }

  static <S> void consequences(ReasonerFixture<S> p) {
    p.sound().ifPresent(both -> consequences(p, both));
  }

  private static <S> void consequences(ReasonerFixture<S> p, IndexSet both) {
    IndexSet added = p.round.some(both);
    IndexSet before = both.minus(added);
    List<String> types = p.contract.logic.entailmentTypes();
    EntailmentFilter filter =
        types.isEmpty() || p.round.random.nextBoolean()
            ? EntailmentFilter.DEFAULT
            : new EntailmentFilter(Set.of(p.round.any(types)), Set.of());
    String arguments = "(" + before + ", " + added + ", " + filter + ")";
    List<S> candidates =
        repeatable(p, "candidates" + arguments, r -> r.candidates(before, added, filter));
    candidates.forEach(formula -> SampleSentences.requirePrintable(p.round, p.syntax, formula));
    List<S> found =
        repeatable(p, "consequences" + arguments, r -> r.consequences(before, added, filter))
            .orElse(List.of());
    for (int i = 0; i < Math.min(CONSEQUENCES_TRIED, found.size()); i++) {
      S formula = found.size() <= CONSEQUENCES_TRIED ? found.get(i) : p.round.any(found);
      SampleSentences.requirePrintable(p.round, p.syntax, formula);
      int goal = p.table.number(formula);
      p.round.require(
          p.truth(VerdictCall.entails(both, goal)) && !p.truth(VerdictCall.entails(before, goal)),
          "A consequence follows with the added sentences, and not without them.",
          "consequences%s gave '%s'.",
          arguments,
          p.syntax.print(formula));
    }
  }

  static <S> void solution(ReasonerFixture<S> p) {
    p.sound()
        .ifPresent(
            sentences -> {
              String call = "solution(" + sentences + ")";
              Map<String, String> found = repeatable(p, call, r -> r.solution(sentences));
              p.round.require(
                  found.isEmpty() || p.contract.solves(found, p.table.get(sentences)).orElse(true),
                  "A solution satisfies the sentences.",
                  "%s gave %s.",
                  call,
                  found);
            });
  }

  /** Makes a call, and fails unless a new reasoner gives the same result. */
  private static <S, T> T repeatable(
      ReasonerFixture<S> p, String name, Function<Reasoner<S>, T> call) {
    p.ask(p.question()::put);
    T found = p.ask(call);
    T anew = p.askAnew(call);
    p.round.require(
        found.equals(anew),
        "An answer does not depend on earlier calls.",
        "%s gave %s, but a new reasoner gives %s.",
        name,
        found,
        anew);
    return found;
  }

  static void directSearch(ReasonerFixture<?> p) {
    List<Condition> conditions = new ArrayList<>();
    for (int i = p.round.random.nextInt(3); i >= 0; i--) {
      IndexSet forbidden = IndexSet.EMPTY;
      for (int j = p.round.random.nextInt(3); j > 0; j--) {
        forbidden = forbidden.with(p.any());
      }
      conditions.add(new Condition(p.round.some(p.all().minus(p.suspects())), forbidden));
    }
    Optional<DirectSearch> search = p.ask(r -> r.directSearch(p.suspects(), conditions));
    if (search.isEmpty()) {
      return;
    }
    List<IndexSet> expected = diagnoses(p, conditions);
    List<IndexSet> excluded =
        expected.stream().filter(d -> p.round.random.nextInt(4) == 0).toList();
    excluded.forEach(search.get()::exclude);
    List<IndexSet> found = new ArrayList<>();
    for (int i = excluded.size(); i <= expected.size(); i++) {
      p.ask(r -> search.get().next()).ifPresent(found::add);
      p.answer(p.question());
    }
    p.round.require(
        found.stream()
            .sorted()
            .toList()
            .equals(expected.stream().filter(d -> !excluded.contains(d)).toList()),
        "A direct search gives each minimal diagnosis once, but for the excluded ones.",
        "For the suspects %s under %s it gave %s. The diagnoses are %s, and %s were excluded.",
        p.suspects(),
        conditions,
        found,
        expected,
        excluded);
  }

  static List<IndexSet> diagnoses(ReasonerFixture<?> p, List<Condition> conditions) {
    return BruteForce.minimalDiagnoses(
        p.suspects(), kept -> conditions.stream().allMatch(c -> meets(p, kept, c)));
  }

  private static boolean meets(ReasonerFixture<?> p, IndexSet kept, Condition condition) {
    IndexSet sentences = kept.union(condition.given());
    return condition.forbidden().isEmpty()
        ? !p.truth(VerdictCall.violates(sentences))
        : condition.forbidden().stream().anyMatch(g -> !p.truth(VerdictCall.entails(sentences, g)));
  }
}
