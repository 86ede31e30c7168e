package dev.inquest.diagnosis;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.diagnosis.internal.problem.Configuration;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.ReasonerDecorator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** How diagnoses are found and questions chosen. Immutable. Whatever is not set is chosen well. */
public final class Settings {
  final Configuration values;

  Settings(Configuration values) {
    this.values = values;
  }

  public static Settings defaults() {
    return new Settings(new Configuration());
  }

  private Settings with(Consumer<Configuration> change) {
    Configuration copy = values.copy();
    change.accept(copy);
    return new Settings(copy);
  }

  /** Sets where the names below are looked up. */
  public Settings withPlugins(Plugins plugins) {
    return with(copy -> copy.plugins = plugins);
  }

  public Settings withReasoner(String name) {
    return with(copy -> copy.reasoner = name);
  }

  /** Checks only a part of the logic, such as "el" for OWL. "No fault" then speaks of that part. */
  public Settings withProfile(String name) {
    return with(copy -> copy.profile = name);
  }

  /** Puts something around each reasoner that is opened. */
  public Settings withReasonerDecorator(ReasonerDecorator decorator) {
    return with(copy -> copy.decorator = decorator);
  }

  public Settings withEngine(String name) {
    return with(copy -> copy.engine = name);
  }

  public Settings withConflictFinder(String name) {
    return with(copy -> copy.conflictFinder = name);
  }

  /** Names the query selection measure. */
  public Settings withMeasure(String name) {
    return with(copy -> copy.measure = name);
  }

  /** Names the query cost measure. */
  public Settings withCostMeasure(String name) {
    return with(copy -> copy.cost = name);
  }

  /** Names the kind of question. */
  public Settings withQuestions(String name) {
    return with(copy -> copy.questions = name);
  }

  /** Limits the consequences that questions of the kinds "entailed" and "subsets" are about. */
  public Settings withEntailments(EntailmentFilter filter) {
    return with(copy -> copy.entailments = filter);
  }

  /** Has consequences searched for by single tests, wherever the reasoner offers candidates. */
  public Settings withEntailmentBudget(EntailmentBudget budget) {
    return with(copy -> copy.entailmentBudget = budget);
  }

  /** Sets how near the measure's optimum is near enough; 0 asks for the best. */
  public Settings withThreshold(double threshold) {
    if (!(threshold >= 0)) {
      throw new InputException(
          "the threshold " + threshold + " is negative or not a number",
          "Give 0 for the best question, or a small number such as 0.01.");
    }
    return with(copy -> copy.threshold = OptionalDouble.of(threshold));
  }

  /** Sets how many diagnoses a question is chosen for. A question needs two, so 1 counts as 2. */
  public Settings withLeading(int count) {
    if (count < 1) {
      throw new InputException(
          "a question cannot be chosen for " + count + " diagnoses", "Give 2 or more.");
    }
    return with(copy -> copy.leading = OptionalInt.of(Math.max(2, count)));
  }

  public Settings withGoal(Goal goal) {
    return with(copy -> copy.goal = goal);
  }

  /**
   * Sets the chance that an answer is wrong. Above 0, answers are weighed as evidence: a question
   * may come again, and the inquiry ends at a {@linkplain Inquiry#confidence confidence} of 94% or
   * at the goal's. Volunteered test cases are still taken as true.
   */
  public Settings withSlips(double chance) {
    if (!(chance >= 0 && chance < 0.5)) {
      throw new InputException(
          "the chance of a slip, " + chance + ", is outside [0, 0.5)",
          "Give 0.1 for one wrong answer in ten.");
    }
    return with(copy -> copy.slips = chance);
  }

  /** Returns the kind of question, if one was named. */
  public Optional<String> questions() {
    return Optional.ofNullable(values.questions);
  }

  public double slips() {
    return values.slips;
  }

  public Settings withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Sets how many threads may reason at once; at most two do. The default is 1. Results are the
   * same for any number.
   */
  public Settings withThreads(int count) {
    if (count < 1) {
      throw new InputException("there cannot be " + count + " threads", "Give 1 or more.");
    }
    return with(copy -> copy.threads = count);
  }

  /** Sets what stops long work. Once it turns false again, the same call goes on from there. */
  public Settings withCancellation(Cancellation cancellation) {
    return with(copy -> copy.cancellation = cancellation);
  }

  public Cancellation cancellation() {
    return values.cancellation;
  }
}
