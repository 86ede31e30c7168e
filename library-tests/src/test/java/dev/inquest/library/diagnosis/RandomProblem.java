package dev.inquest.library.diagnosis;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A small seeded problem with a background, test cases, repeated sentences and tautologies. */
final class RandomProblem {
  final Dpi<Object> dpi;
  final Settings settings;
  private final Random random;
  private final Syntax<Object> syntax;
  private final Map<Object, Integer> models = new HashMap<>();
  private int sentences;

  @SuppressWarnings("unchecked")
  RandomProblem(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    syntax = Plugins.installed().named(Logic.class, "propositional").newSyntax();
    TruthTable.simple().forEach(this::formula);
    Dpi.Builder<Object> builder = Dpi.builder("propositional", syntax);
    boolean even = random.nextInt(3) == 0;
    List<TruthTable> drawn = new ArrayList<>();
    for (int i = 4 + random.nextInt(6); i > 0; i--) {
      int kind = random.nextInt(12);
      TruthTable table = TruthTable.random(random, random.nextInt(3));
      if (kind == 0 && !drawn.isEmpty()) {
        table = drawn.get(random.nextInt(drawn.size()));
      } else if (kind == 1) {
        table = table.join("->", table, -1);
      }
      drawn.add(table);
      builder.suspect(
          sentence(table)
              .withProbability(even ? 0.01 : 0.001 + 0.48 * random.nextDouble())
              .withCost(1 + random.nextInt(3)));
    }
    some(2, () -> builder.trust(sentence(TruthTable.random(random, 2))));
    some(3, () -> builder.test(TestCase.positive(testSentences())));
    some(2, () -> builder.test(TestCase.negative(testSentences())));
    some(4, () -> builder.test(TestCase.possible("s" + random.nextInt(2), testSentences())));
    dpi = builder.build();
    Settings plain = Settings.defaults().withPlugins(Plugins.installed().with(new PlainReasoner()));
    settings = (random.nextBoolean() ? plain.withReasoner("plain") : plain).withSeed(seed);
  }

  private void some(int odds, Runnable add) {
    while (random.nextInt(odds) == 0 && sentences < 16) {
      add.run();
    }
  }

  private List<Sentence<Object>> testSentences() {
    return IntStream.rangeClosed(0, random.nextInt(2))
        .mapToObj(i -> sentence(TruthTable.random(random, random.nextInt(2))))
        .toList();
  }

  private Sentence<Object> sentence(TruthTable table) {
    return Sentence.of("s" + sentences++, formula(table));
  }

  private Object formula(TruthTable table) {
    Object formula = syntax.define(table.text());
    models.put(formula, table.models());
    return formula;
  }

  int models(Collection<Sentence<Object>> conjunction) {
    return conjunction.stream().mapToInt(s -> models.get(s.formula())).reduce(-1, (a, b) -> a & b);
  }

  BruteForce bruteForce() {
    return new BruteForce(this, dpi);
  }

  /** Does the least that a reasoner must: no cores, and no list of consequences. */
  private final class PlainReasoner implements ReasonerProvider<Object> {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public int priority() {
      return -100;
    }

    @Override
    public String logic() {
      return "propositional";
    }

    @Override
    public Reasoner<Object> open(SentenceTable<Object> table, Cancellation cancellation) {
      return new Reasoner<>() {
        @Override
        public Verdict violates(IndexSet numbers) {
          return Verdict.of(modelsOf(numbers) == 0, numbers);
        }

        @Override
        public Verdict entails(IndexSet numbers, int goal) {
          return Verdict.of((modelsOf(numbers) & ~models.get(table.get(goal))) == 0, numbers);
        }

        @Override
        public List<Object> candidates(IndexSet numbers, IndexSet added, EntailmentFilter filter) {
          return TruthTable.simple().stream().map(simple -> syntax.parse(simple.text())).toList();
        }

        private int modelsOf(IndexSet numbers) {
          return table.get(numbers).stream().mapToInt(models::get).reduce(-1, (a, b) -> a & b);
        }
      };
    }
  }
}
