package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Correction;
import dev.inquest.core.Family;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and ranks the replacements for one wrong sentence. A first stage screens them. */
public final class FixSearch<S> implements Correction<S> {
  private static final Pattern WORD = Pattern.compile("'[^']*'|[\\p{L}\\p{N}_]+|[<>=!|&-]+");

  private static final long POLLS_FOR_A_PROPOSAL = 10_000;
  private static final long POLLS_FOR_A_REPAIR = 100_000;

  /** Each removed sentence takes a pass over the others, which no reasoner counts. */
  private static final long MOST_READ_FOR_A_REPAIR = 2_000_000;

  private final ProblemState<S> whole;
  private final SentenceTable<S> table;
  private final IndexSet removed;
  private final int wrong;
  private int @Nullable [] atStake;
  private @Nullable ProblemState<S> stage;

  private long allowed = POLLS_FOR_A_PROPOSAL;
  private @Nullable String undecided;

  public FixSearch(ProblemState<S> problem, IndexSet removed, int wrong) {
    whole = problem;
    table = problem.session.table;
    this.removed = removed;
    this.wrong = wrong;
  }

  /**
   * A first stage that sees no fault in the sentence cannot tell a fix from the sentence itself.
   */
  private ProblemState<S> stage() {
    if (stage == null) {
      stage = whole.firstStage().filter(first -> !works(first, IndexSet.of(wrong))).orElse(whole);
    }
    return stage;
  }

  private IndexSet repaired() {
    return whole.demands.repaired(removed);
  }

  private IndexSet numbers(List<S> formulas) {
    return IndexSet.of(formulas.stream().mapToInt(table::number));
  }

  @Override
  public S wrong() {
    return table.get(wrong);
  }

  @Override
  public Optional<String> written() {
    return wholeRule().or(() -> Optional.ofNullable(whole.dpi.knowledge().get(wrong).written()));
  }

  private Optional<String> wholeRule() {
    return whole
        .dpi
        .familyOf(whole.dpi.knowledge().get(wrong).id())
        .filter(rule -> removed.containsAll(whole.dpi.positions(rule.ids())))
        .map(Family::text);
  }

  @Override
  public List<S> rest() {
    return table.get(repaired());
  }

  @Override
  public boolean followsFromRest(S formula) {
    return stage().reasoner.entails(repaired(), table.number(formula)).isYes();
  }

  @Override
  public boolean works(List<S> replacement) {
    return bounded(() -> works(stage(), replacement)).orElse(false);
  }

  /** One hard proposal must not keep the others from being checked. */
  private <T> Optional<T> bounded(Supplier<T> check) {
    List<T> done = new ArrayList<>();

    String[] why = {"It takes too much work."};
    whole.session.meter.attempt(
        allowed,
        () -> {
          try {
            done.add(check.get());
          } catch (UndecidedException e) {
            why[0] = e instanceof CancelledException ? why[0] : e.getMessage();
            throw e;
          }
        });
    if (done.isEmpty()) {
      undecided = "A replacement could not be checked, and is left out. " + why[0];
    }
    return done.stream().findFirst();
  }

  private boolean works(ProblemState<S> by, List<S> replacement) {
    return works(by, numbers(replacement));
  }

  private boolean works(ProblemState<S> by, IndexSet added) {
    return !by.demands.conflicts(by.demands.suspects().minus(removed).union(added)).isYes();
  }

  public Optional<Fix<S>> check(List<S> replacement) {
    return works(stage(), replacement) && whole.show(works(whole, replacement))
        ? Optional.of(rated(replacement))
        : Optional.empty();
  }

  /** Returns what a whole repair loses, unless that takes too much work or it leaves a fault. */
  public static <S> Optional<List<Sentence<S>>> lostBy(
      ProblemState<S> problem, IndexSet removed, Map<String, List<Sentence<S>>> replaced) {
    if ((long) removed.size() * problem.dpi.knowledge().size() > MOST_READ_FOR_A_REPAIR) {
      return Optional.empty();
    }
    ProblemState<S> quick = problem.firstStage().orElse(problem);
    List<Fix<S>> fixes = new ArrayList<>();
    problem.session.meter.attempt(
        POLLS_FOR_A_REPAIR,
        () -> {
          for (int wrong : removed.toArray()) {
            Map<String, List<Sentence<S>>> others = new LinkedHashMap<>(replaced);
            List<Sentence<S>> own =
                Objects.requireNonNullElse(
                    others.remove(problem.dpi.knowledge().get(wrong).id()), List.of());
            List<TestCase<S>> stated = others.values().stream().map(TestCase::positive).toList();
            new FixSearch<>(quick.with(stated), removed, wrong)
                .check(own.stream().map(Sentence::formula).toList())
                .ifPresent(fixes::add);
          }
        });
    return fixes.size() < removed.size()
        ? Optional.empty()
        : Optional.of(fixes.stream().flatMap(fix -> fix.lost().stream()).distinct().toList());
  }

  public Listing<Fix<S>> best(int count) {
    List<Fix<S>> screened = new ArrayList<>();
    List<Fix<S>> confirmed = new ArrayList<>();
    undecided = null;
    try {
      atStake();
      Set<Set<S>> seen = new HashSet<>(Set.of(Set.of(), Set.of(wrong())));
      for (List<S> proposal : whole.dpi.syntax().corrections(this)) {
        if (seen.add(Set.copyOf(proposal)) && works(proposal) && !saysNothing(proposal)) {
          bounded(() -> rated(proposal)).ifPresent(screened::add);
        }
      }
      for (Fix<S> fix : ranked(screened)) {
        if (confirmed.size() == count) {
          return new Listing<>(
              Status.FAULTY, confirmed, false, true, Optional.ofNullable(undecided));
        }
        if (whole.show(works(whole, fix.with().stream().map(Sentence::formula).toList()))) {
          confirmed.add(fix);
        }
      }
    } catch (UndecidedException e) {
      List<Fix<S>> proved =
          stage().equals(whole) ? ranked(screened).stream().limit(count).toList() : confirmed;
      return Listings.cutShort(Status.FAULTY, proved, e);
    }
    boolean complete = undecided == null && whole.omissions().isEmpty();
    return new Listing<>(Status.FAULTY, confirmed, complete, true, Optional.ofNullable(undecided));
  }

  private boolean saysNothing(List<S> proposal) {
    IndexSet goals = numbers(proposal);
    return bounded(() -> stage().reasoner.entailed(IndexSet.EMPTY, goals).equals(goals))
        .orElse(false);
  }

  /** The sort is stable, so the logic's own order breaks the last ties. */
  private List<Fix<S>> ranked(List<Fix<S>> fixes) {
    Map<Fix<S>, Integer> edits = new HashMap<>();
    return fixes.stream()
        .sorted(
            Comparator.<Fix<S>, Boolean>comparing(Fix::redundant)
                .thenComparing(fix -> fix.lost().size())
                .thenComparing(fix -> edits.computeIfAbsent(fix, this::edit)))
        .toList();
  }

  /** Counts the words that go or those that come, whichever are more. */
  private int edit(Fix<S> fix) {
    Syntax<S> syntax = whole.dpi.syntax();
    Map<String, Integer> surplus = new HashMap<>();
    words(wholeRule().orElseGet(() -> syntax.print(wrong())))
        .forEach(word -> surplus.merge(word, 1, Integer::sum));
    fix.with().stream()
        .flatMap(s -> words(syntax.print(s.formula())))
        .forEach(word -> surplus.merge(word, -1, Integer::sum));
    int gone = surplus.values().stream().mapToInt(n -> Math.max(0, n)).sum();
    int come = surplus.values().stream().mapToInt(n -> Math.max(0, -n)).sum();
    return Math.max(1, Math.max(gone, come));
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group);
  }

  private int[] atStake() {
    if (atStake == null) {
      long start = whole.session.meter.polls();
      atStake = Losses.of(stage(), repaired(), wrong, added -> works(stage(), added));
      // Where the model itself is hard, its proposals may take as long.
      allowed = Math.max(allowed, whole.session.meter.polls() - start);
    }
    return atStake;
  }

  private Fix<S> rated(List<S> replacement) {
    int[] atStake = atStake();
    boolean redundant = replacement.stream().allMatch(this::followsFromRest);
    IndexSet kept =
        redundant
            ? IndexSet.EMPTY
            : stage()
                .reasoner
                .entailed(repaired().union(numbers(replacement)), IndexSet.of(atStake));
    return new Fix<>(
        table.sentence(wrong),
        replacement.stream().map(this::sentence).toList(),
        Arrays.stream(atStake)
            .filter(i -> !kept.contains(i))
            .mapToObj(i -> sentence(table.get(i)))
            .toList(),
        redundant);
  }

  private Sentence<S> sentence(S formula) {
    return Sentence.of(whole.dpi.syntax().id(formula), formula);
  }
}
