package dev.inquest.testkit;

import dev.inquest.core.CancelledException;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugin;
import dev.inquest.core.UndecidedException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One seeded round of a test, with the context that its failure message shows. */
final class Round {
  final Plugin plugin;
  final int seed;
  final Random random;
  private Supplier<String> setting = () -> "";

  Round(Plugin plugin, int seed) {
    this.plugin = plugin;
    this.seed = seed;
    // The first draws of Randoms with neighbouring seeds are much alike.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Plays the rounds. Up to half of them may end undecided. */
  static void play(Plugin plugin, int rounds, Consumer<Round> test) {
    int count = Math.max(1, Integer.getInteger("inquest.rounds", rounds));
    int undecided = 0;
    for (int seed = 0; seed < count; seed++) {
      Round round = new Round(plugin, seed);
      try {
        round.run(test);
      } catch (UndecidedException e) {
        undecided++;
        round.require(
            undecided <= count / 2,
            "It decides most of the samples, as nothing is tested otherwise.",
            "%d of %d rounds are undecided, the last because: %s",
            undecided,
            count,
            String.valueOf(e.getMessage()));
      }
    }
  }

  static void requireName(Plugin plugin) {
    new Round(plugin, 0)
        .require(
            plugin.name().matches("[a-z0-9]+(-[a-z0-9]+)*"),
            "A plug-in's name is in lower case, with hyphens between its words.",
            "The name is '%s'.",
            plugin.name());
  }

  void run(Consumer<Round> test) {
    try {
      test.accept(this);
    } catch (CancelledException e) {
      throw threw("It stops only while a stop is requested.", e);
    } catch (UndecidedException | BrokenPromise e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw threw("It does not crash on valid input.", e);
    }
  }

  /** Sets what each failure from now on ends with. */
  void showing(Supplier<String> setting) {
    this.setting = setting;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  void require(boolean kept, String promise, String seen, Object... details) {
    if (!kept) {
      throw broken(promise, String.format(seen, details));
    }
  }

  BrokenPromise threw(String promise, Throwable thrown) {
    BrokenPromise broken = broken(promise, "It threw " + thrown);
    broken.initCause(thrown);
    return broken;
  }

  BrokenPromise broken(String promise, String seen) {
    return new BrokenPromise(plugin.name(), promise, seen, seed, setting.get());
  }

  IndexSet some(IndexSet of) {
    double share = random.nextDouble(0.2, 1);
    return of.filter(member -> random.nextDouble() < share);
  }

  <T> T any(List<T> of) {
    return of.get(random.nextInt(of.size()));
  }
}
