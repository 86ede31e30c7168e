package dev.inquest.experiments;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugin;
import dev.inquest.core.Plugins;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.QuestionSource;
import dev.inquest.diagnosis.spi.ReasonerDecorator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Study}, which changes only a copy that it has not yet shared. */
final class StudyDesign {
  final Map<String, Dpi<?>> problems = new TreeMap<>();
  Plugins plugins = Plugins.installed();
  List<String> measures = List.of("ent", "spl", "rio");
  List<String> questions = List.of();
  List<String> engines = List.of();
  List<Prior> priors = List.of(Prior.INPUT);
  List<User> users = List.of(User.WHOLE);
  List<Double> slips = List.of(0.0);

  /** Is empty if the user slips as often as the inquiry allows for. */
  List<Double> userSlips = List.of();

  List<Double> userMisbeliefs = List.of(0.0);
  List<Double> userUnsure = List.of(0.0);
  int runs = 10;
  long seed;
  @Nullable Integer leading;
  @Nullable Double threshold;
  @Nullable String cost;
  Goal goal = Goal.SINGLE;
  @Nullable String reasoner;
  @Nullable ReasonerDecorator decorator;
  @Nullable String conflictFinder;
  @Nullable Duration timeout;
  int threads = Runtime.getRuntime().availableProcessors();
  int shard = 1;
  int shards = 1;
  Cancellation cancellation = Cancellation.NEVER;
  Study.Listener listener = (done, total) -> {};

  StudyDesign copy() {
    StudyDesign copy = new StudyDesign();
    copy.problems.putAll(problems);
    copy.plugins = plugins;
    copy.measures = measures;
    copy.questions = questions;
    copy.engines = engines;
    copy.priors = priors;
    copy.users = users;
    copy.slips = slips;
    copy.userSlips = userSlips;
    copy.userMisbeliefs = userMisbeliefs;
    copy.userUnsure = userUnsure;
    copy.runs = runs;
    copy.seed = seed;
    copy.leading = leading;
    copy.threshold = threshold;
    copy.cost = cost;
    copy.goal = goal;
    copy.reasoner = reasoner;
    copy.decorator = decorator;
    copy.conflictFinder = conflictFinder;
    copy.timeout = timeout;
    copy.threads = threads;
    copy.shard = shard;
    copy.shards = shards;
    copy.cancellation = cancellation;
    copy.listener = listener;
    return copy;
  }

  /** Returns this with each name checked, and spelled as its plug-in spells it. */
  StudyDesign resolved() {
    StudyDesign copy = copy();
    copy.measures = each(measures, name -> name(QuerySelectionMeasure.class, name));
    copy.questions = each(questions, this::questionMode);
    copy.engines =
        engines.isEmpty()
            ? List.of(plugins.all(DiagnosisEngine.class).get(0).name())
            : each(engines, name -> name(DiagnosisEngine.class, name));
    copy.cost = cost == null ? null : name(QueryCostMeasure.class, cost);
    copy.reasoner = reasoner == null ? null : name(ReasonerProvider.class, reasoner);
    copy.conflictFinder =
        conflictFinder == null ? null : name(ConflictFinder.class, conflictFinder);
    copy.settings(); // Refuses a bad number.
    return copy;
  }

  private static List<String> each(List<String> names, UnaryOperator<String> resolve) {
    return names.stream().map(String::strip).map(resolve).distinct().toList();
  }

  private String name(Class<? extends Plugin> kind, String name) {
    return plugins.named(kind, name).name();
  }

  private String questionMode(String name) {
    List<String> known =
        Stream.concat(
                plugins.all(QuestionSource.class).stream().map(Plugin::name),
                Stream.of(Study.DEFAULT_QUESTIONS, Study.BASELINE))
            .toList();
    return known.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> InputException.unknown("kind of question", name, known));
  }

  boolean isFallible() {
    return Stream.of(slips, userSlips, userMisbeliefs, userUnsure)
        .flatMap(List::stream)
        .anyMatch(chance -> chance > 0);
  }

  List<String> questionModes(Dpi<?> dpi) {
    return questions.isEmpty() ? List.of(dpi.probes().isEmpty() ? "axioms" : "probes") : questions;
  }

  /** Returns what all inquiries have in common. */
  Settings settings() {
    Settings settings = Settings.defaults().withPlugins(plugins).withGoal(goal);
    settings = leading == null ? settings : settings.withLeading(leading);
    settings = threshold == null ? settings : settings.withThreshold(threshold);
    settings = cost == null ? settings : settings.withCostMeasure(cost);
    settings = reasoner == null ? settings : settings.withReasoner(reasoner);
    settings = decorator == null ? settings : settings.withReasonerDecorator(decorator);
    return conflictFinder == null ? settings : settings.withConflictFinder(conflictFinder);
  }
}
