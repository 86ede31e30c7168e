package dev.inquest.app.internal.live;

import dev.inquest.app.internal.render.Prose;
import dev.inquest.app.internal.result.Content;
import dev.inquest.app.internal.result.Mishap;
import dev.inquest.app.internal.result.TypedTest;
import dev.inquest.app.internal.save.SaveFile;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.input.Option;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An inquiry that saves each answer and then works on its own. Thread-safe. A method that takes a
 * revision throws {@link OutdatedException} unless it is the current one, and {@link
 * InputException} if the change cannot be saved; nothing has changed then.
 */
public final class LiveInquiry<S> implements AutoCloseable {
  /**
   * What all inquiries of one server share.
   *
   * @param timeout of each wait for a step
   * @param log is told of bugs
   */
  public record Setup(
      Settings settings, Duration timeout, Changes changes, Consumer<Throwable> log) {}

  private final Model<S> model;
  private final Setup setup;
  private final SaveFile<S> file;
  private final int resumed;
  private final Names names;
  private final Agenda agenda = new Agenda();
  private final Scheduler scheduler;
  private final Map<Answer<S>, List<String>> typos = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();
  private volatile List<String> warnings;
  private volatile Planner<S> planner;
  private volatile Findings findings;
  private volatile long started = System.nanoTime();

  /** Set after a bug or a full memory, which may have left the reasoner in any state. */
  private volatile boolean broken;

  /**
   * Resumes from the save file, or starts it.
   *
   * @throws InputException if that file cannot be used, or the settings do not suit the model
   */
  public LiveInquiry(Model<S> model, Path save, Setup setup) {
    this.model = model;
    this.setup = setup;
    file = SaveFile.open(save, model.dpi());
    resumed = file.saved().answers().size();
    names = new Names(model.dpi());
    scheduler = new Scheduler(agenda, setup.timeout(), new Turns());
    planner = planner(file.saved().answers());
    findings = planner.begin(setup.changes().newRevision());
    warnings = inputWarnings();
    scheduler.start(() -> planner.close());
  }

  private Planner<S> planner(List<Answer<S>> answers) {
    Planner<S> fresh = new Planner<>(model, setup.settings(), agenda, scheduler);
    answers.forEach(fresh.inquiry::add);
    return fresh;
  }

  public void answer(long revision, boolean yes) {
    edit(revision, () -> add(Answer.of(question(), yes)));
  }

  public void skip(long revision) {
    edit(revision, () -> add(Answer.skipping(question())));
  }

  /** Judges, by their positions, the sentences of a question that has {@code size} of them. */
  public void judge(long revision, int size, IndexSet right, IndexSet wrong) {
    edit(
        revision,
        () -> {
          int asked = question().sentences().size();
          if (size != asked) {
            throw new InputException(
                "the question has " + Prose.count(asked, "sentence"), "Give one verdict for each.");
          }
          add(Answer.judging(question(), right, wrong));
        });
  }

  private Query<S> question() {
    Findings.Standing standing = findings.standing;
    if (standing == null || !(standing.step() instanceof Step.Ask<?> ask)) {
      throw new OutdatedException("no question is open");
    }
    @SuppressWarnings("unchecked") // The findings are of this inquiry.
    Query<S> query = (Query<S>) ask.query();
    return query;
  }

  public void volunteer(long revision, TypedTest test) {
    edit(
        revision,
        () -> {
          List<String> unknown = new ArrayList<>();
          Answer<S> answer =
              Answer.volunteering(test.in(planner.inquiry.diagnoser().dpi(), unknown::add));
          add(answer);
          typos.putIfAbsent(answer, unknown);
        });
  }

  private void add(Answer<S> answer) {
    file.save(Stream.concat(planner.inquiry.answers().stream(), Stream.of(answer)).toList());
    planner.inquiry.add(answer);
  }

  /** Takes back the answer with this number, counted from 1. */
  public void withdraw(long revision, int number) {
    edit(
        revision,
        () -> {
          List<Answer<S>> rest = new ArrayList<>(planner.inquiry.answers());
          if (number < 1 || number > rest.size()) {
            throw new InputException("there is no answer " + number, "Name one of the answers.");
          }
          rest.remove(number - 1);
          file.save(rest);
          planner.inquiry.withdraw(number - 1);
        });
  }

  /** Takes back all answers. */
  public void restart(long revision) {
    edit(
        revision,
        () -> {
          file.save(List.of());
          planner.inquiry.answers().forEach(unused -> planner.inquiry.undo());
        });
  }

  private void edit(long revision, Runnable change) {
    act(
        revision,
        () -> {
          change.run();
          begin(setup.changes().newRevision());
        });
  }

  private void begin(long revision) {
    if (broken) {
      List<Answer<S>> answers = planner.inquiry.answers();
      planner.close();
      planner = planner(answers);
      broken = false;
    }
    findings = planner.begin(revision);
    findings.unfinished.putAll(failures);
    warnings = inputWarnings();
    started = System.nanoTime();
  }

  private List<String> inputWarnings() {
    return Stream.concat(
            Stream.of(model.warnings(), file.saved().setAside()),
            planner.inquiry.answers().stream().map(a -> typos.getOrDefault(a, List.of())))
        .flatMap(List::stream)
        .toList();
  }

  /** Has the symptom at this position explained. */
  public void explain(long revision, int position) {
    act(
        revision,
        () -> {
          Content.Symptoms symptoms = findings.symptoms;
          if (broken || symptoms == null || position < 0 || position >= symptoms.items().size()) {
            throw new OutdatedException("there is no such symptom to explain");
          }
          planner.explain(symptoms.items().get(position).symptom(), findings);
        });
  }

  private void act(long revision, Runnable action) {
    // A request that is refused anyway should not cost the task under way its turn.
    requireCurrent(revision);
    stepIn(
        () -> {
          requireCurrent(revision);
          action.run();
        });
  }

  private void requireCurrent(long revision) {
    if (revision != findings.revision) {
      throw OutdatedException.movedOn();
    }
  }

  public void cancel() {
    stepIn(
        () -> {
          agenda.shelveAll();
          if (findings.standing == null) {
            planner.halt(findings, "The work was stopped before it was finished.");
          }
        });
  }

  /** Goes on with whatever was stopped, or left undecided. */
  public void resume() {
    stepIn(
        () -> {
          Findings.Standing standing = findings.standing;
          if (broken || (standing != null && standing.step() instanceof Step.Undecided)) {
            begin(findings.revision);
          } else {
            agenda.resume();
            started = System.nanoTime();
          }
        });
  }

  private void stepIn(Runnable action) {
    scheduler.stepIn(action);
    setup.changes().announce();
  }

  public Model<S> model() {
    return model;
  }

  public Findings findings() {
    return findings;
  }

  public SaveFile<S> saveFile() {
    return file;
  }

  public Names names() {
    return names;
  }

  /** Returns how many answers the save file held at the start. */
  public int resumed() {
    return resumed;
  }

  public List<String> warnings() {
    Findings.Standing standing = findings.standing;
    List<String> reasoned = standing == null ? List.of() : standing.result().account().warnings();
    return Stream.concat(warnings.stream(), reasoned.stream()).distinct().toList();
  }

  /** Tells whether {@link #resume} would add to the findings. */
  public boolean isStopped() {
    return broken || agenda.isStopped();
  }

  public Optional<Work> work() {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    return agenda
        .peek()
        .map(Agenda.Turn::task)
        .map(t -> new Work(t.activity(), elapsed, planner.calls(), t.pace() == Task.Pace.URGENT));
  }

  @Override
  public void close() {
    scheduler.close();
  }

  private final class Turns implements Scheduler.Observer {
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
            findings,
            "The time for one step was up; " + Option.mention("timeout") + " allows more.");
      }
    }

    @Override
    public void failed(Task task, Throwable failure) {
      broken = true;
      setup.log().accept(failure);
      Mishap mishap = Mishap.of(failure);
      String message =
          "The work failed: " + mishap.problem() + ". Your answers are saved. " + mishap.remedy();
      if (!task.part().equals(Planner.STEP)) {
        agenda.bar(task.part());
        failures.put(task.part().isEmpty() ? "foresight" : task.part(), message);
        findings.unfinished.putAll(failures);
      }
      planner.halt(findings, message);
    }

    @Override
    public void turnEnded() {
      setup.changes().announce();
    }
  }
}
