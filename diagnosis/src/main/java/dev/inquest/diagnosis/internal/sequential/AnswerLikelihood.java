package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The likelihood of one answer under each diagnosis, for Bayes' rule. */
final class AnswerLikelihood<S> {
  private static final double LOG_HALF = StrictMath.log(0.5);

  private final Supplier<ProblemState<S>> asked;
  private final Answer<S> answer;
  private final Map<List<Object>, Boolean> predicted = new HashMap<>();

  AnswerLikelihood(Supplier<ProblemState<S>> asked, Answer<S> answer) {
    this.asked = asked;
    this.answer = answer;
  }

  Answer<S> answer() {
    return answer;
  }

  /** It is 1 if the diagnosis predicted the answer, and ½ if it allowed both answers. */
  double logLikelihood(IndexSet diagnosis, boolean byFirstStage) {
    return answer.kind() == Answer.Kind.VOLUNTEERED || predicts(diagnosis, byFirstStage)
        ? 0
        : LOG_HALF;
  }

  private boolean predicts(IndexSet diagnosis, boolean byFirstStage) {
    ProblemState<S> before = asked.get();
    ProblemState<S> stage = byFirstStage ? before.firstStage().orElse(before) : before;
    return predicted.computeIfAbsent(
        List.of(diagnosis, byFirstStage),
        unused -> answer.tests().stream().allMatch(test -> predicts(stage, diagnosis, test)));
  }

  static <S> boolean predicts(ProblemState<S> before, IndexSet diagnosis, TestCase<S> test) {
    IndexSet kept = before.demands.suspects().minus(diagnosis);
    IndexSet sentences = before.session.table.numbers(test.sentences());
    if (test.kind() == TestCase.Kind.NEGATIVE) {
      return before.demands.conflicts(kept.union(sentences)).isYes();
    }
    IndexSet repaired = kept.union(before.demands.given(test.scenario()));
    return sentences.stream().allMatch(goal -> before.reasoner.entails(repaired, goal).isYes());
  }
}
