package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Fixer;
import dev.inquest.diagnosis.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Plants one edit after another in a sound problem, and looks for the original among the fixes. */
final class FixTrials<S> {
  private static final int FIRST = 5;
  private static final Duration CAP = Duration.ofSeconds(20);
  private static final int DRAWS_PER_CASE = 25;

  private final Dpi<S> sound;
  private final List<Outcome> outcomes = new ArrayList<>();

  /** One kind of mistake. It gives nothing for a sentence in which it cannot be made. */
  record Edit<S>(String name, BiFunction<S, Random, Optional<S>> apply) {}

  /** {@code lost} is what deletion loses, and {@code kept} how much of that the best fix keeps. */
  private record Outcome(String kind, boolean found, int lost, int kept, double seconds) {}

  private FixTrials(Dpi<S> sound) {
    this.sound = sound;
  }

  /**
   * Returns the figures for up to {@code cases} edits of each kind that make the problem faulty.
   */
  static <S> ObjectNode run(Dpi<S> sound, List<Edit<S>> edits, long seed, int cases) {
    FixTrials<S> trials = new FixTrials<>(sound);
    edits.forEach(edit -> trials.plant(edit, new Random(seed + edit.name().hashCode()), cases));
    ObjectNode json = figures(trials.outcomes);
    ObjectNode kinds = json.putObject("kinds");
    for (Edit<S> edit : edits) {
      kinds.set(
          edit.name(),
          figures(trials.outcomes.stream().filter(o -> o.kind().equals(edit.name())).toList()));
    }
    return json;
  }

  private void plant(Edit<S> edit, Random random, int cases) {
    List<Sentence<S>> order = new ArrayList<>(sound.knowledge());
    Collections.shuffle(order, random);
    Set<S> present = new HashSet<>();
    Stream.concat(order.stream(), sound.background().stream())
        .forEach(s -> present.add(s.formula()));
    int goal = outcomes.size() + cases;
    int draws = cases * DRAWS_PER_CASE;
    for (Sentence<S> original : order) {
      Optional<S> slip = edit.apply().apply(original.formula(), random);
      if (slip.isPresent() && !present.contains(slip.get())) {
        attempt(edit.name(), original, slip.get());
        if (outcomes.size() == goal || --draws == 0) {
          return;
        }
      }
    }
  }

  private void attempt(String kind, Sentence<S> original, S slip) {
    Dpi<S> faulty =
        sound.toBuilder()
            .mapSuspects(s -> s.id().equals(original.id()) ? Sentence.of(s.id(), slip) : s)
            .build();
    long start = 0;
    try (Diagnoser<S> diagnoser =
        Diagnoser.open(faulty, Settings.defaults().withCancellation(Cancellation.after(CAP)))) {
      if (diagnoser.isDiagnosis(IndexSet.EMPTY) || !diagnoser.omissions().isEmpty()) {
        return;
      }
      start = System.nanoTime();
      IndexSet wrong = faulty.positions(List.of(original.id()));
      Fixer<S> fixer = diagnoser.fixer(wrong, wrong.toArray()[0]);
      int lost = fixer.check(List.of()).orElseThrow().lost().size();
      List<Fix<S>> fixes = fixer.fixes(FIRST).items();
      double seconds = (System.nanoTime() - start) / 1e9;
      boolean found = fixes.stream().anyMatch(fix -> isEquivalent(fix.with(), original));
      int kept = fixes.isEmpty() ? 0 : lost - fixes.get(0).lost().size();
      outcomes.add(new Outcome(kind, found, lost, kept, seconds));
      System.err.printf(
          Locale.ROOT,
          "%s: %s, keeps %d of %d, %.2f s: %s, for %s; offered %s%n",
          kind,
          found ? "found" : "missed",
          kept,
          lost,
          seconds,
          sound.syntax().print(slip),
          sound.text(original),
          fixes.stream().map(fix -> fix.with().stream().map(sound::text).toList()).toList());
    } catch (CancelledException capped) {
      // Only an edit that is known to be a fault is a case. It has found and kept nothing.
      if (start != 0) {
        outcomes.add(new Outcome(kind, false, 1, 0, (System.nanoTime() - start) / 1e9));
        System.err.println(kind + ": capped: " + sound.syntax().print(slip));
      }
    }
  }

  /** The rest of the problem has no say here, or any fix would equal a redundant original. */
  private boolean isEquivalent(List<Sentence<S>> fix, Sentence<S> original) {
    return entails(fix, List.of(original)) && entails(List.of(original), fix);
  }

  private boolean entails(List<Sentence<S>> premises, List<Sentence<S>> goals) {
    Dpi.Builder<S> alone = Dpi.builder(sound.logic(), sound.syntax());
    premises.forEach(alone::trust);
    return goals.stream()
        .allMatch(
            goal -> {
              Dpi<S> denied = alone.build().with(List.of(TestCase.negative(List.of(goal))));
              try (Diagnoser<S> diagnoser = Diagnoser.open(denied)) {
                return !diagnoser.isDiagnosis(IndexSet.EMPTY);
              }
            });
  }

  private static ObjectNode figures(List<Outcome> outcomes) {
    List<Outcome> losing = outcomes.stream().filter(o -> o.lost() > 0).toList();
    return JsonNodeFactory.instance
        .objectNode()
        .put("cases", outcomes.size())
        .put("found", outcomes.stream().filter(Outcome::found).count())
        .put("losing", losing.size())
        .put("halfKept", losing.stream().filter(o -> 2 * o.kept() >= o.lost()).count())
        .put(
            "kept",
            losing.stream().mapToDouble(o -> (double) o.kept() / o.lost()).average().orElse(1))
        .put("worstSeconds", outcomes.stream().mapToDouble(Outcome::seconds).max().orElse(0));
  }
}
