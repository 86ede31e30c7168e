package dev.inquest.workflow.internal.result;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the answers that force many removals, as a wrong yes about the culprit does. */
public final class Sweeps<S> {
  private static final int MANY = 3;

  /** Each takes a search for a diagnosis. */
  private static final int MOST_TRIED = 16;

  /**
   * Answers that are each needed to force the removals.
   *
   * @param answers their numbers, from 1
   * @param removals the size of the likeliest diagnosis
   * @param without the most that this is if one of them is taken back
   */
  public record Sweep(List<Integer> answers, int removals, int without) {}

  private final Inquiry<S> inquiry;
  private final Diagnoser<S> loaded;
  private final Map<List<Answer<S>>, Integer> sizes = new HashMap<>();

  public Sweeps(Inquiry<S> inquiry) {
    this.inquiry = inquiry;
    loaded = inquiry.initialDiagnoser();
  }

  /**
   * Returns them if the last answer is one, so that an ordinary question costs no search.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public Optional<Sweep> fresh(Step<S> step) {
    List<Answer<S>> answers = inquiry.answers();
    int size = size(step.leading());
    if (size > 0) {
      sizes.put(answers, size);
    }
    return answers.isEmpty() || among(IntStream.of(answers.size() - 1), size).isEmpty()
        ? Optional.empty()
        : among(IntStream.range(0, answers.size()), size);
  }

  /**
   * Returns those behind the final diagnosis.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public Optional<Sweep> behind(Diagnosis found, List<Elimination> eliminated) {
    return among(
        IntStream.range(0, inquiry.answers().size())
            .filter(i -> eliminated.stream().filter(e -> e.restsOn(i + 1)).count() >= MANY),
        found.sentences().size());
  }

  private Optional<Sweep> among(IntStream positions, int size) {
    // Where answers are weighed, none forces anything.
    if (size <= MANY || loaded.settings().slips() > 0) {
      return Optional.empty();
    }
    List<Answer<S>> answers = inquiry.answers();
    List<Integer> tried = positions.filter(i -> maySweep(answers.get(i))).boxed().toList();
    Map<Integer, Integer> spared = new TreeMap<>();
    tried.stream()
        .skip(Math.max(0, tried.size() - MOST_TRIED))
        .forEach(i -> spared.put(i + 1, size - sizeWithout(i)));
    int most = spared.values().stream().max(Integer::compare).orElse(0);
    // Answers with a minor part would only draw the eye from the others.
    spared.values().removeIf(count -> count < MANY || count <= most / 2);
    return spared.values().stream()
        .min(Integer::compare)
        .map(least -> new Sweep(List.copyOf(spared.keySet()), size, size - least));
  }

  /** To call suspects wrong, one by one, removes nothing unseen. */
  private boolean maySweep(Answer<S> answer) {
    return answer.tests().stream()
        .anyMatch(
            test ->
                test.kind() != TestCase.Kind.NEGATIVE
                    || test.sentences().size() > 1
                    || !loaded.dpi().knowledge().contains(test.sentences().get(0)));
  }

  private int sizeWithout(int position) {
    List<Answer<S>> rest = new ArrayList<>(inquiry.answers());
    rest.remove(position);
    return sizes.computeIfAbsent(
        rest,
        unused -> {
          Diagnoser<S> other = loaded.with(rest.stream().flatMap(a -> a.tests().stream()).toList());
          // A warning is not worth the wait for a costly reasoner.
          Listing<Diagnosis> best = other.firstStage().orElse(other).diagnoses(1);
          if (best.undecided().isPresent()) {
            throw new UndecidedException(best.undecided().get());
          }
          // With no fault left, the answer only brought one to light.
          return best.items().isEmpty() ? Integer.MAX_VALUE : size(best);
        });
  }

  private static int size(Listing<Diagnosis> listing) {
    return listing.items().isEmpty() ? 0 : listing.items().get(0).sentences().size();
  }
}
