package dev.inquest.workflow.report;

import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.render.ResultJson;
import dev.inquest.workflow.internal.render.ResultMarkdown;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.ResultFactory;
import java.util.Optional;

/**
 * What a piece of work has found, as Markdown or JSON. Work that was cancelled, or that the
 * reasoner cannot decide, gives a report too, which says so. Immutable.
 */
public final class Report {
  private final Result<?> result;

  private Report(Result<?> result) {
    this.result = result;
  }

  /** Lists the symptoms, and explains the roots among the first {@code explained}. */
  public static <S> Report symptoms(LoadedModel<S> model, Diagnoser<S> diagnoser, int explained) {
    return new Report(new ResultFactory<>(model, diagnoser).symptoms(explained));
  }

  /** Lists up to {@code count} minimal conflicts. */
  public static <S> Report conflicts(LoadedModel<S> model, Diagnoser<S> diagnoser, int count) {
    return new Report(new ResultFactory<>(model, diagnoser).conflicts(count));
  }

  /** Lists up to {@code count} minimal diagnoses, the most probable first. */
  public static <S> Report diagnoses(LoadedModel<S> model, Diagnoser<S> diagnoser, int count) {
    return new Report(new ResultFactory<>(model, diagnoser).diagnoses(count));
  }

  /** Describes the inquiry's next step: its question, or how it has ended. */
  public static <S> Report inquiry(LoadedModel<S> model, Inquiry<S> inquiry) {
    ResultFactory<S> results = new ResultFactory<>(model, inquiry.diagnoser());
    return new Report(results.step(inquiry.next(), inquiry));
  }

  /**
   * Describes a repair that was prepared with this diagnoser. A fault that is left is explained by
   * a new reasoner with these settings.
   */
  public static <S> Report repair(
      LoadedModel<S> model, Diagnoser<S> diagnoser, CheckedRepair<S> repair, Settings settings) {
    return new Report(new ResultFactory<>(model, diagnoser).repair(repair, settings));
  }

  public Status status() {
    return result.status();
  }

  /** Says why the work ended early, if it did. */
  public Optional<String> undecided() {
    return Optional.ofNullable(result.undecided());
  }

  /** Returns a report for a pull request: the verdict as a heading, then the evidence. */
  public String markdown() {
    return ResultMarkdown.of(result).toString();
  }

  /** Returns the JSON that the manual describes for the command line. */
  public String json() {
    return ResultJson.of(result).text(true);
  }
}
