package dev.inquest.workflow.live;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.internal.result.Cure;
import dev.inquest.workflow.internal.result.Replacements;
import dev.inquest.workflow.internal.result.ResultFactory;
import dev.inquest.workflow.internal.result.SeparateFaults;
import dev.inquest.workflow.internal.result.Sweeps;
import dev.inquest.workflow.timeout.Timeouts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Holds the reasoner of a live inquiry, and puts on the agenda what each step calls for. */
final class Planner<S> implements AutoCloseable {
  static final String STEP = "step";

  final Inquiry<S> inquiry;
  private final Diagnoser<S> loaded;
  private final ResultFactory<S> results;
  private final Review<S> review;
  private final Sweeps<S> sweeps;
  private final SeparateFaults<S> faults;
  private final Repairer<S> repairer;
  private final Agenda agenda;
  private final Scheduler scheduler;
  private final Map<List<TestCase<S>>, SymptomList<S>> symptomLists = new HashMap<>();
  private volatile Listing<Diagnosis> partial = nothing();
  private SymptomList<S> symptoms;

  /**
   * Opens a reasoner, and does no work yet.
   *
   * @throws InputException if the settings do not suit the model
   */
  Planner(LoadedModel<S> model, Settings settings, Agenda agenda, Scheduler scheduler) {
    this.agenda = agenda;
    this.scheduler = scheduler;
    Settings stoppable =
        settings.withCancellation(scheduler).withReasonerDecorator(Timeouts.reasoners());
    loaded = Diagnoser.open(model.dpi(), stoppable);
    try {
      inquiry = loaded.inquire();
    } catch (RuntimeException e) {
      loaded.close();
      throw e;
    }
    results = new ResultFactory<>(model, loaded);
    review = new Review<>(inquiry);
    sweeps = new Sweeps<>(inquiry);
    faults = new SeparateFaults<>(inquiry);
    repairer = new Repairer<>(model).withCancellation(scheduler);
    symptoms = symptoms();
  }

  private static Listing<Diagnosis> nothing() {
    return new Listing<>(Status.UNDECIDED, List.of(), false, false, Optional.empty());
  }

  /** Drops all tasks, and starts on the answers that the inquiry has now. */
  FindingsCollector<S> begin(long revision) {
    FindingsCollector<S> findings = new FindingsCollector<>(revision, inquiry);
    partial = nothing();
    symptoms = symptoms();
    symptoms.show(findings);
    agenda.clear();
    if (!symptoms.isListed()) {
      agenda.add(symptoms.list(findings));
      agenda.add(symptoms.explainFirst(findings));
    }
    agenda.add(new Task(STEP, "Working out the next step", Task.Pace.URGENT, () -> step(findings)));
    return findings;
  }

  /**
   * Symptoms come from the input and volunteered test cases. Other answers only narrow the cause.
   */
  private SymptomList<S> symptoms() {
    return symptoms(answer -> answer.kind() == Answer.Kind.VOLUNTEERED);
  }

  private SymptomList<S> symptoms(Predicate<Answer<S>> heeded) {
    return symptomLists.computeIfAbsent(
        inquiry.answers().stream().filter(heeded).flatMap(a -> a.tests().stream()).toList(),
        tests -> new SymptomList<>(loaded.with(tests)));
  }

  private void step(FindingsCollector<S> findings) {
    Step<S> step = inquiry.next();
    if (step instanceof Step.Undecided && scheduler.wasCut()) {
      partial = step.leading();
      throw new CancelledException();
    }
    if (step.leading().status() == Status.FAULTY) {
      if (symptoms.isEmpty()) {
        symptoms = symptoms(answer -> true);
      }
      plan(step, findings);
    }
    show(step, findings);
  }

  private void plan(Step<S> step, FindingsCollector<S> findings) {
    AnalysisTasks<S> analysis = new AnalysisTasks<>(inquiry, review, findings);
    if (step instanceof Step.Ask || step instanceof Step.NoQuestion) {
      agenda.add(analysis.sweeps(step, sweeps));
    }
    if (step instanceof Step.Ask<S> ask) {
      analysis.foresight(ask.query()).forEach(agenda::add);
      agenda.add(analysis.why(ask));
    } else if (step instanceof Step.Done<S> done) {
      findings.inferred = review.inferred(done.diagnosis().sentences());
      agenda.add(analysis.eliminated(done.diagnosis(), sweeps));
      agenda.add(analysis.reasons(done.diagnosis().sentences()));
    }
    agenda.add(symptoms.explainFirst(findings));
    if (!(step instanceof Step.Undecided)) {
      agenda.add(analysis.tally(step, faults, scheduler));
      agenda.add(analysis.conflicts());
      agenda.add(analysis.diagnoses(step));
    }
    if (step instanceof Step.Done<S> done) {
      agenda.add(analysis.repair(done.diagnosis().sentences(), repairer, scheduler::wasCut));
      agenda.add(analysis.fixes(done.diagnosis().sentences()));
    }
  }

  private void show(Step<S> step, FindingsCollector<S> findings) {
    findings.standing = new FindingsCollector.Standing<>(step, results.step(step, inquiry));
  }

  /** Shows the step as undecided, unless it is known. */
  void halt(FindingsCollector<S> findings, String reason) {
    FindingsCollector.Standing<S> known = findings.standing;
    if (known == null || known.step() instanceof Step.Undecided) {
      show(new Step.Undecided<>(partial, reason), findings);
    }
  }

  /** Heeds all answers, as a fault that only they show is not cured. */
  void compare(Findings.Edit edit, FindingsCollector<S> findings) {
    findings.edit = edit;
    SymptomList<S> all = symptoms(answer -> true);
    agenda.add(
        new Task(
            "reload",
            "Finding what the edit has cured",
            Task.Pace.IN_TURNS,
            () -> findings.cure = Cure.of(edit.before(), all.listed())));
  }

  void explain(Symptom symptom, FindingsCollector<S> findings) {
    agenda.addFirst(symptoms.explain(symptom, findings));
  }

  void choose(IndexSet diagnosis, FindingsCollector<S> findings) {
    repairAnew(diagnosis, findings, () -> findings.chosen = diagnosis);
  }

  void replace(
      IndexSet diagnosis, String id, List<Sentence<S>> with, FindingsCollector<S> findings) {
    Replacements<S> replacements = findings.replacements.with(id, with);
    repairAnew(diagnosis, findings, () -> findings.replacements = replacements);
  }

  /** The last choice's file is gone before a reader can see the new choice. */
  private void repairAnew(IndexSet diagnosis, FindingsCollector<S> findings, Runnable choose) {
    findings.repair = null;
    findings.whyNoRepair = null;
    findings.unfinished.remove("repair");
    choose.run();
    agenda.drop("repair");
    agenda.addFirst(
        new AnalysisTasks<>(inquiry, review, findings)
            .repair(diagnosis, repairer, scheduler::wasCut));
  }

  /** Any thread may ask. */
  long calls() {
    Stats stats = loaded.stats();
    return stats.diagnosisCalls() + stats.queryCalls();
  }

  @Override
  public void close() {
    inquiry.close();
    loaded.close();
  }
}
