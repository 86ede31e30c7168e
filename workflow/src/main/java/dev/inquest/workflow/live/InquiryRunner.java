package dev.inquest.workflow.live;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.result.FailureMessage;
import dev.inquest.workflow.internal.result.Replacements;
import dev.inquest.workflow.save.SaveFile;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the work of a live inquiry in the background, and recovers when that work fails. */
final class InquiryRunner<S> implements Scheduler.Observer, AutoCloseable {
  private final LoadedModel<S> model;
  private final LiveInquiry.Setup setup;
  private final SaveFile<S> file;
  private final Agenda agenda = new Agenda();
  private final Scheduler scheduler;
  private final Map<String, String> failures = new HashMap<>();
  private Settings settings;
  private volatile Planner<S> planner;
  private volatile FindingsCollector<S> findings;
  private volatile long started = System.nanoTime();

  /** Set after a bug or a full memory, which may have left the reasoner in any state. */
  private volatile boolean broken;

  InquiryRunner(
      LoadedModel<S> model,
      LiveInquiry.Setup setup,
      SaveFile<S> file,
      Findings.@Nullable Edit edit) {
    this.file = file;
    this.model = model;
    this.setup = setup;
    settings = setup.settings.withSlips(file.slips());
    scheduler = new Scheduler(agenda, setup.timeout, this);
    planner = planner(file.answers());
    findings = planner.begin(setup.revisions.incrementAndGet());
    if (edit != null) {
      planner.compare(edit, findings);
    }
    scheduler.start(() -> planner.close());
  }

  private Planner<S> planner(List<Answer<S>> answers) {
    Planner<S> fresh = new Planner<>(model, settings, agenda, scheduler);
    answers.forEach(fresh.inquiry::add);
    return fresh;
  }

  FindingsCollector<S> findings() {
    return findings;
  }

  /** Changes the answers between two tasks, and starts the work anew. */
  void edit(long revision, Consumer<Inquiry<S>> change) {
    stepIn(
        revision,
        () -> {
          change.accept(planner.inquiry);
          begin(setup.revisions.incrementAndGet());
        });
  }

  /** Weighs the same answers under another chance of a slip, once they are saved with it. */
  void allowSlips(long revision, double chance, Consumer<List<Answer<S>>> save) {
    edit(
        revision,
        inquiry -> {
          Settings changed = settings.withSlips(chance);
          save.accept(inquiry.answers());
          settings = changed;
          reopen();
        });
  }

  private void reopen() {
    List<Answer<S>> answers = planner.inquiry.answers();
    planner.close();
    planner = planner(answers);
    broken = false;
  }

  private void begin(long revision) {
    if (broken) {
      reopen();
    }
    findings = planner.begin(revision);
    findings.unfinished.putAll(failures);
    started = System.nanoTime();
  }

  void explain(long revision, int position) {
    stepIn(
        revision,
        () -> {
          Listing<Symptom> symptoms = findings.symptoms;
          if (broken || symptoms == null || position < 0 || position >= symptoms.items().size()) {
            throw new OutdatedException("there is no such symptom to explain");
          }
          planner.explain(symptoms.items().get(position), findings);
        });
  }

  void choose(long revision, IndexSet diagnosis) {
    stepIn(
        revision,
        () -> {
          FindingsCollector.Standing<S> standing = findings.standing;
          if (broken || standing == null || standing.step() instanceof Step.Done) {
            throw new OutdatedException("there is no diagnosis to choose");
          }
          if (Stream.of(standing.step().leading(), findings.diagnoses)
              .filter(Objects::nonNull)
              .flatMap(listing -> listing.items().stream())
              .noneMatch(listed -> listed.sentences().equals(diagnosis))) {
            throw new InputException(
                "these sentences are none of the diagnoses", "Choose one of those listed.");
          }
          planner.choose(diagnosis, findings);
        });
  }

  void replace(long revision, String id, Supplier<List<Sentence<S>>> with) {
    stepIn(
        revision,
        () -> {
          FindingsCollector.Standing<S> standing = findings.standing;
          if (broken || standing == null || !(standing.step() instanceof Step.Done<S> done)) {
            throw new OutdatedException("the fault is not found yet");
          }
          IndexSet diagnosis = done.diagnosis().sentences();
          if (!Replacements.isWrong(id, findings.dpi, diagnosis)) {
            throw new InputException(
                "'" + id + "' is not among the wrong sentences", "Name one of them.");
          }
          planner.replace(diagnosis, id, with.get(), findings);
        });
  }

  void cancel() {
    stepIn(
        () -> {
          agenda.shelveAll();
          if (findings.standing == null) {
            planner.halt(findings, "The work was stopped before it was finished.");
          }
        });
  }

  void resume() {
    stepIn(
        () -> {
          FindingsCollector.Standing<S> standing = findings.standing;
          if (broken || (standing != null && standing.step() instanceof Step.Undecided)) {
            begin(findings.revision);
          } else {
            agenda.resume();
            started = System.nanoTime();
          }
        });
  }

  private void stepIn(long revision, Runnable action) {
    // Checked early too, so that an outdated request does not interrupt the running task.
    requireCurrent(revision);
    stepIn(
        () -> {
          requireCurrent(revision);
          action.run();
        });
  }

  private void stepIn(Runnable action) {
    scheduler.stepIn(action);
    setup.changed.run();
  }

  private void requireCurrent(long revision) {
    if (revision != findings.revision) {
      throw new OutdatedException("the inquiry has moved on since this was shown");
    }
  }

  boolean isStopped() {
    return broken || agenda.isStopped();
  }

  Optional<Activity> activity() {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    return agenda
        .peek()
        .map(Agenda.Turn::task)
        .map(
            t ->
                new Activity(t.activity(), elapsed, planner.calls(), t.pace() == Task.Pace.URGENT));
  }

  @Override
  public void close() {
    scheduler.close();
  }

  @Override
  public void undecided(Task task, String reason) {
    if (!task.part().isEmpty()) {
      findings.unfinished.put(task.part(), reason);
    }
  }

  @Override
  public void outOfTime(Task task) {
    if (task.part().equals(Planner.STEP)) {
      planner.halt(
          findings, "The time for one step was up; " + Option.mention("timeout") + " allows more.");
    }
  }

  @Override
  public void failed(Task task, Throwable failure) {
    broken = true;
    setup.log.accept(failure);
    FailureMessage said = FailureMessage.of(failure);
    String message =
        "The work failed: " + said.problem() + ". Your answers are saved. " + said.remedy();
    if (!task.part().equals(Planner.STEP)) {
      agenda.bar(task.part());
      failures.put(task.part().isEmpty() ? "foresight" : task.part(), message);
      findings.unfinished.putAll(failures);
    }
    planner.halt(findings, message);
  }

  @Override
  public void turnEnded() {
    FindingsCollector<S> known = findings;
    Optional.ofNullable(known.standing)
        .flatMap(standing -> standing.result().content().outvoted())
        .ifPresent(outvoted -> file.noteOutvoted(known.answers, outvoted));
    setup.changed.run();
  }
}
