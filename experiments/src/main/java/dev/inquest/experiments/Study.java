package dev.inquest.experiments;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.spi.ReasonerDecorator;
import dev.inquest.experiments.internal.results.Row;
import dev.inquest.experiments.internal.results.Shards;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Simulated inquiries over problems × question modes × engines × priors × users × measures ×
 * chances of error × runs. Run r of a problem has the same target under every setting. Immutable:
 * each method returns a changed copy. Names are checked by {@link #resolved} and {@link #run}.
 */
public final class Study {
  /** The question mode of a user who reads the conflicts one sentence at a time, unaided. */
  public static final String BASELINE = "baseline";

  /** The question mode that leaves the kind of question and the measure to the inquiry. */
  public static final String DEFAULT_QUESTIONS = "default";

  /** Hears of a study's progress, from any thread but from one at a time. */
  @FunctionalInterface
  public interface Listener {
    /** Is called once before the first inquiry, with those done earlier, and then after each. */
    void progress(int done, int total);
  }

  private final StudyDesign design;

  /** Starts a study without problems: ten runs each of ent, spl and rio, on every core. */
  public Study() {
    this(new StudyDesign());
  }

  private Study(StudyDesign design) {
    this.design = design;
  }

  private Study with(Consumer<StudyDesign> change) {
    StudyDesign copy = design.copy();
    change.accept(copy);
    return new Study(copy);
  }

  /** Adds a problem, under the name that its rows will have. */
  public Study withProblem(String name, Dpi<?> dpi) {
    String line = Row.oneLine(name);
    if (design.problems.containsKey(line)) {
      throw new InputException("the problem '" + line + "' is given twice", "Give it once.");
    }
    return with(copy -> copy.problems.put(line, dpi));
  }

  public Study withPlugins(Plugins plugins) {
    return with(copy -> copy.plugins = plugins);
  }

  public Study withMeasures(List<String> names) {
    return with(copy -> copy.measures = some("measure", names));
  }

  /** Names kinds of question, or {@link #BASELINE}. Default: probes if there are any, or axioms. */
  public Study withQuestions(List<String> names) {
    return with(copy -> copy.questions = some("kind of question", names));
  }

  public Study withEngines(List<String> names) {
    return with(copy -> copy.engines = some("engine", names));
  }

  public Study withPriors(List<Prior> priors) {
    return with(copy -> copy.priors = some("prior", priors));
  }

  public Study withUsers(List<User> users) {
    return with(copy -> copy.users = some("user", users));
  }

  /**
   * Sets the chances of a wrong answer that inquiries {@linkplain Settings#withSlips allow for}.
   */
  public Study withSlips(List<Double> chances) {
    chances.forEach(Settings.defaults()::withSlips);
    return with(copy -> copy.slips = chances(chances));
  }

  /** Has users {@linkplain SimulatedUser#slipping slip}. Default: as each inquiry allows for. */
  public Study withUserSlips(List<Double> chances) {
    return with(copy -> copy.userSlips = chances(chances));
  }

  /** Has users {@linkplain SimulatedUser#misbelieving misjudge} some sentences lastingly. */
  public Study withUserMisbeliefs(List<Double> chances) {
    return with(copy -> copy.userMisbeliefs = chances(chances));
  }

  /** Has users be {@linkplain SimulatedUser#unsure unable to judge} some sentences. */
  public Study withUserUnsure(List<Double> chances) {
    return with(copy -> copy.userUnsure = chances(chances));
  }

  /** Sets how many targets are drawn for each problem. */
  public Study withRuns(int runs) {
    return with(copy -> copy.runs = positive("runs", runs));
  }

  /** Has run r, counted from 1, draw its target and priors by {@code seed + r}. */
  public Study withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  public Study withLeading(int count) {
    return with(copy -> copy.leading = count);
  }

  public Study withThreshold(double threshold) {
    return with(copy -> copy.threshold = threshold);
  }

  public Study withCostMeasure(String name) {
    return with(copy -> copy.cost = name);
  }

  public Study withGoal(Goal goal) {
    return with(copy -> copy.goal = goal);
  }

  public Study withReasoner(String name) {
    return with(copy -> copy.reasoner = name);
  }

  public Study withReasonerDecorator(ReasonerDecorator decorator) {
    return with(copy -> copy.decorator = decorator);
  }

  public Study withConflictFinder(String name) {
    return with(copy -> copy.conflictFinder = name);
  }

  /** Limits each inquiry. One that takes longer is a row with the outcome "timeout". */
  public Study withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException("the time-out is not above 0", "Give a longer one, or none.");
    }
    return with(copy -> copy.timeout = limit);
  }

  public Study withThreads(int threads) {
    return with(copy -> copy.threads = positive("threads", threads));
  }

  /** Runs only one of {@code count} parts, counted from 1, for {@link #merge} to join. */
  public Study withShard(int index, int count) {
    if (index < 1 || index > count) {
      throw new InputException(
          "there is no shard " + index + "/" + count, "Give I/N with I from 1 to N.");
    }
    return with(
        copy -> {
          copy.shard = index;
          copy.shards = count;
        });
  }

  /** Sets what stops the study. The finished rows are kept. */
  public Study withCancellation(Cancellation cancellation) {
    return with(copy -> copy.cancellation = cancellation);
  }

  public Study withListener(Listener listener) {
    return with(copy -> copy.listener = listener);
  }

  /**
   * Checks the names and numbers, which needs no problem, so that a typo costs no long load.
   *
   * @throws InputException if one is wrong
   */
  public Study resolved() {
    return new Study(design.resolved());
  }

  /**
   * Runs the inquiries that the folder does not hold yet, and writes {@code results.csv}, {@code
   * study.properties} and {@code report.html} there.
   *
   * @throws InputException before any run, if a name is wrong, a problem has no fault to find, or
   *     the folder holds another study; and if the folder cannot be written
   */
  public Summary run(Path output) {
    return new ShardRunner(design.resolved()).run(output);
  }

  /**
   * Joins the folders of all shards of one study.
   *
   * @throws InputException if they are of different studies, or an inquiry is missing
   */
  public static Summary merge(List<Path> shards, Path output) {
    List<Row> rows = Shards.merge(some("shard", shards), output);
    return Summary.of(rows, rows.size());
  }

  private static <T> List<T> some(String noun, List<T> values) {
    if (values.isEmpty()) {
      throw new InputException("no " + noun + " is given", "Give at least one.");
    }
    return values.stream().distinct().toList();
  }

  /** Sorts, so that the order given changes no shard, and takes -0 for 0. */
  private static List<Double> chances(List<Double> chances) {
    chances.forEach(SimulatedUser::requireChance);
    return some("chance", chances.stream().map(Math::abs).sorted().toList());
  }

  private static int positive(String noun, int count) {
    if (count < 1) {
      throw new InputException("a study cannot have " + count + " " + noun, "Give 1 or more.");
    }
    return count;
  }
}
