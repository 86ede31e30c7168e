package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugin;
import dev.inquest.core.Plugins;
import dev.inquest.core.internal.PluginKinds;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.ReasonerDecorator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of a Settings, which changes only a fresh copy, before anyone else sees it. */
public final class Configuration {
  public Plugins plugins = Plugins.installed();
  public @Nullable String reasoner;
  public @Nullable String profile;
  public @Nullable String engine;
  public @Nullable String conflictFinder;
  public @Nullable String measure;
  public @Nullable String cost;
  public @Nullable String questions;
  public OptionalDouble threshold = OptionalDouble.empty();
  public EntailmentFilter entailments = EntailmentFilter.DEFAULT;
  public @Nullable EntailmentBudget entailmentBudget;
  public OptionalInt leading = OptionalInt.empty();
  public Goal goal = Goal.SINGLE;
  public double slips;
  public long seed;
  public int threads = 1;
  public Cancellation cancellation = Cancellation.NEVER;
  public @Nullable ReasonerDecorator decorator;

  public Configuration copy() {
    Configuration copy = new Configuration();
    copy.plugins = plugins;
    copy.reasoner = reasoner;
    copy.profile = profile;
    copy.engine = engine;
    copy.conflictFinder = conflictFinder;
    copy.measure = measure;
    copy.cost = cost;
    copy.questions = questions;
    copy.threshold = threshold;
    copy.entailments = entailments;
    copy.entailmentBudget = entailmentBudget;
    copy.leading = leading;
    copy.goal = goal;
    copy.slips = slips;
    copy.seed = seed;
    copy.threads = threads;
    copy.cancellation = cancellation;
    copy.decorator = decorator;
    return copy;
  }

  public boolean namesMeasures() {
    return measure != null || cost != null || threshold.isPresent();
  }

  /** Returns the named plug-in or, for no name, the first that suits. */
  public <T extends Plugin> T choose(Class<T> kind, @Nullable String name, Predicate<T> suits) {
    if (name != null) {
      return plugins.named(kind, name);
    }
    return plugins.all(kind).stream()
        .filter(suits)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no " + PluginKinds.noun(kind) + " is installed for this problem",
                    "Put the Inquest module or plug-in jar that has one on the class path."));
  }

  public <T extends Plugin> T choose(Class<T> kind, @Nullable String name) {
    return choose(kind, name, any -> true);
  }
}
