package dev.inquest.app.internal.result;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a diagnoser, and gives what it finds as a {@link Result}. */
public final class Results<S> {
  /** Why the inquiry into a device stops short. */
  public static final String NO_PROBE =
      "No question is left that tells these diagnoses apart with the wires in reach. Where probes"
          + " cannot, "
          + Option.mention("questions", "axioms")
          + " asks you to test components.";

  /** How many symptoms are explained unless the user says otherwise. */
  public static final int EXPLAINED = 3;

  private final Diagnoser<S> diagnoser;
  private final Views<S> views;
  private final List<String> loadWarnings;
  private final long loadMillis;

  public Results(Diagnoser<S> diagnoser, List<String> loadWarnings, long loadMillis) {
    this.diagnoser = diagnoser;
    this.loadWarnings = List.copyOf(loadWarnings);
    this.loadMillis = loadMillis;
    views = new Views<>(diagnoser.dpi());
  }

  /** Lists all symptoms, and explains the first {@code explained} roots. */
  public Result symptoms(int explained) {
    Listing<Symptom> symptoms = diagnoser.symptoms();
    List<Content.Explained> items = new ArrayList<>();
    String undecided = symptoms.undecided().orElse(null);
    for (Symptom symptom : symptoms.items()) {
      List<SentenceView> explanation = List.of();
      if (symptoms.status() == Status.FAULTY
          && undecided == null
          && symptom.root()
          && items.size() < explained) {
        try {
          explanation = views.sentences(diagnoser.explain(symptom).sentences());
        } catch (UndecidedException e) {
          undecided = e.getMessage();
        }
      }
      items.add(new Content.Explained(symptom, explanation));
    }
    return result(symptoms.status(), new Content.Symptoms(items, symptoms.complete()), undecided);
  }

  public Result conflicts(int count) {
    Listing<IndexSet> conflicts = diagnoser.conflicts(count);
    return result(
        conflicts.status(),
        new Content.Conflicts(
            conflicts.items().stream().map(views::suspects).toList(), conflicts.complete()),
        conflicts.undecided().orElse(null));
  }

  public Result diagnoses(int count) {
    Listing<Diagnosis> diagnoses = diagnoser.diagnoses(count);
    return result(
        diagnoses.status(), views.diagnoses(diagnoses), diagnoses.undecided().orElse(null));
  }

  /** Describes the step that an inquiry has come to after some questions. */
  public Result step(Step<S> step, int questions) {
    return result(step, standing(step, questions));
  }

  public Result simulation(IndexSet target, Simulation<S> simulation) {
    List<Content.Round> rounds =
        simulation.rounds().stream()
            .map(
                round ->
                    new Content.Round(
                        views.sentences(round.query().sentences()),
                        QueryView.Reading.of(round.query()),
                        round.answer().kind() == Answer.Kind.YES ? "yes" : "no",
                        round.delay().toMillis()))
            .toList();
    Content.Standing end = standing(simulation.end(), rounds.size());
    return result(
        simulation.end(),
        new Content.Simulated(views.suspects(target), rounds, simulation.sentencesJudged(), end));
  }

  /** Describes a problem that is known to have no diagnosis. */
  public Result noRepair(Clash<S> clash, Content content) {
    return new Result(
        Status.NO_REPAIR, content, views.clash(clash, IndexSet.EMPTY), null, account());
  }

  private Content.Standing standing(Step<S> step, int questions) {
    return new Content.Standing(
        views.diagnoses(step.leading()),
        step instanceof Step.Ask<S> ask ? views.query(ask.query()) : null,
        step instanceof Step.Done<S> done ? views.diagnosis(done.diagnosis()) : null,
        questions);
  }

  private Result result(Step<S> step, Content content) {
    ClashView clash = null;
    String undecided = null;
    if (step instanceof Step.NoRepair<S> noRepair) {
      clash = views.clash(noRepair.clash(), noRepair.answers());
    } else if (step instanceof Step.Undecided<S> stopped) {
      undecided = stopped.reason();
    } else if (step instanceof Step.NoQuestion) {
      undecided =
          diagnoser.dpi().probes().isEmpty()
              ? "No question is left that tells these diagnoses apart."
              : NO_PROBE;
    }
    return new Result(step.leading().status(), content, clash, undecided, account());
  }

  public List<SentenceView> sentences(List<Sentence<S>> sentences) {
    return views.sentences(sentences);
  }

  /** Completes content that was worked out elsewhere. */
  public Result result(Status status, Content content, @Nullable String undecided) {
    try {
      ClashView clash =
          status == Status.NO_REPAIR
              ? views.clash(diagnoser.clash().orElseThrow(), IndexSet.EMPTY)
              : null;
      return new Result(status, content, clash, undecided, account());
    } catch (UndecidedException e) {
      return new Result(status, content, null, e.getMessage(), account());
    }
  }

  private Result.Account account() {
    List<String> warnings =
        Stream.concat(loadWarnings.stream(), diagnoser.warnings().stream()).distinct().toList();
    return new Result.Account(
        diagnoser.reasonerName(),
        !diagnoser.omissions().isEmpty(),
        warnings,
        loadMillis,
        diagnoser.stats());
  }
}
