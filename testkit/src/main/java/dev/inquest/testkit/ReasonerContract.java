package dev.inquest.testkit;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * The promises of a {@link Reasoner}.
 *
 * <p>Answers are held against {@link #violates} and {@link #entails}. Without those, they are held
 * against a new reasoner that sees nothing but the sentences in question, which cannot show a
 * mistake that the reasoner makes every time.
 *
 * @param <S> the logic's formulas
 */
public abstract class ReasonerContract<S> {
  final Logic<S> logic;
  final ReasonerProvider<S> provider;

  protected ReasonerContract(Logic<S> logic, ReasonerProvider<S> provider) {
    this.logic = logic;
    this.provider = provider;
  }

  /**
   * Returns a sentence as a file would hold it, by no other chance than {@code random}. Use so few
   * names that among ten sentences some often clash, or follow from others.
   */
  protected abstract String sentence(Random random);

  /** Returns the logic's own sections of a {@code .dpi} file, if the sentences need any. */
  protected String declarations() {
    return "";
  }

  /** Tells, without the reasoner, whether the sentences break the requirement; empty if unknown. */
  protected Optional<Boolean> violates(List<S> sentences, String requirement) {
    return Optional.empty();
  }

  /** Tells, without the reasoner, whether the goal follows; empty if unknown. */
  protected Optional<Boolean> entails(List<S> sentences, S goal) {
    return Optional.empty();
  }

  /** Tells whether a {@link Reasoner#solution} satisfies the sentences; empty if unknown. */
  protected Optional<Boolean> solves(Map<String, String> solution, List<S> sentences) {
    return Optional.empty();
  }

  /** Returns how many random problems each test tries. */
  protected int rounds() {
    return 50;
  }

  @Test
  final void describesItself() {
    Round.requireName(provider);
    new Round(provider, 0)
        .require(
            provider.logic().equals(logic.name()),
            "A reasoner names its logic.",
            "It names '%s', and the logic is '%s'.",
            provider.logic(),
            logic.name());
  }

  @Test
  final void givesTrueVerdictsCoresAndGrownSets() {
    Set<Boolean> answers = new HashSet<>();
    play(p -> answers.addAll(VerdictPromises.verdicts(p)));
    if (answers.size() < 2) {
      throw new AssertionError(
          "The sample sentences test too little: they %s clash or follow from each other. Let sentence() give some that do, and some that do not."
              .formatted(answers.contains(true) ? "always" : "never"));
    }
  }

  @Test
  final void isMonotonic() {
    play(VerdictPromises::monotonicity);
  }

  @Test
  final void keepsTheLawsOfEntailment() {
    play(VerdictPromises::laws);
  }

  @Test
  final void splitsAViolationIntoChecks() {
    play(VerdictPromises::checks);
  }

  @Test
  final void findsTheEntailedGoals() {
    play(ShortcutPromises::entailed);
  }

  @Test
  final void listsOnlyNewConsequences() {
    play(ShortcutPromises::consequences);
  }

  @Test
  final void shrinksACoreToAMinimalOne() {
    play(ShortcutPromises::minimalCore);
  }

  @Test
  final void splitsOnlyWhatIsIndependent() {
    play(ShortcutPromises::parts);
  }

  @Test
  final void givesASolution() {
    play(ShortcutPromises::solution);
  }

  @Test
  final void searchesDirectlyAsBruteForceDoes() {
    play(ShortcutPromises::directSearch);
  }

  @Test
  final void canBeStoppedAnywhereAndGoOn() {
    AtomicLong polls = new AtomicLong();
    Round.play(
        provider,
        rounds(),
        round -> polls.addAndGet(RandomStops.during(round, this::callAll).polls()));
    new Round(provider, 0)
        .require(
            polls.get() > 0,
            "A reasoner polls its cancellation, so that the user can stop it.",
            "It never did. Call cancellation.check() in its longest loop.");
  }

  private void callAll(Round round, RandomStops stops) {
    try (ReasonerFixture<S> p = new ReasonerFixture<>(this, round, stops)) {
      VerdictPromises.checks(p);
      ShortcutPromises.directSearch(p);
      ShortcutPromises.entailed(p);
      ShortcutPromises.minimalCore(p);
      ShortcutPromises.solution(p);
      ShortcutPromises.consequences(p);
      VerdictPromises.verdicts(p);
    }
  }

  @Test
  final void leadsToTheDiagnosesOfBruteForce() {
    Renamed<S> renamed = new Renamed<>(provider);
    Settings settings =
        Settings.defaults()
            .withPlugins(Plugins.installed().with(renamed))
            .withReasoner(renamed.name());
    play(p -> diagnose(p, settings));
  }

  private void diagnose(ReasonerFixture<S> p, Settings settings) {
    Dpi<S> dpi = p.table.dpi();
    List<Condition> conditions = new ArrayList<>();
    conditions.add(new Condition(p.table.background(), IndexSet.EMPTY));
    if (p.round.random.nextBoolean()) {
      int forbidden = p.any();
      conditions.add(new Condition(p.table.background(), IndexSet.of(forbidden)));
      dpi = dpi.with(List.of(TestCase.negative(List.of(p.table.sentence(forbidden)))));
    }
    List<IndexSet> expected =
        ShortcutPromises.diagnoses(p, conditions).stream().filter(d -> !d.isEmpty()).toList();
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, settings)) {
      Listing<Diagnosis> listing = diagnoser.diagnoses(Diagnoser.ALL);
      if (!listing.complete()) {
        throw new UndecidedException(listing.undecided().orElse("It left something unchecked."));
      }
      List<IndexSet> found = listing.items().stream().map(Diagnosis::sentences).sorted().toList();
      p.round.require(
          found.equals(expected),
          "Its answers lead to the minimal diagnoses that brute force finds.",
          "For the suspects %s under %s they led to %s, and not %s.",
          p.suspects(),
          conditions,
          found,
          expected);
    }
  }

  /** The reasoner may be installed too, and no two plug-ins may share a name. */
  private record Renamed<S>(ReasonerProvider<S> provider) implements ReasonerProvider<S> {
    @Override
    public String name() {
      return "under-test";
    }

    @Override
    public String logic() {
      return provider.logic();
    }

    @Override
    public Reasoner<S> open(SentenceTable<S> sentences, Cancellation cancellation) {
      return provider.open(sentences, cancellation);
    }
  }

  private void play(Consumer<ReasonerFixture<S>> test) {
    Round.play(
        provider,
        rounds(),
        round -> {
          try (ReasonerFixture<S> problem =
              new ReasonerFixture<>(this, round, RandomStops.never())) {
            test.accept(problem);
          }
        });
  }
}
