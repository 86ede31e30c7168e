package dev.inquest.workflow.internal.result;

import dev.inquest.diagnosis.Answer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One answer of an inquiry.
 *
 * @param number counted from 1
 * @param scenario the scenario of a probe, or of a volunteered test case
 */
public record AnswerView(
    int number,
    Answer.Kind kind,
    List<SentenceView> asked,
    @Nullable String scenario,
    List<ClashView.Test> tests,
    Cases cases) {}
