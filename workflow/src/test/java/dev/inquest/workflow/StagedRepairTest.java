package dev.inquest.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time runs out in one of two stages. */
@SuppressWarnings("unchecked")
class StagedRepairTest {
  @TempDir Path folder;
  private String slowStage = "none";
  private boolean timeIsUp;

  /** Its first stage does not see the sentences about z. */
  private final class Staged implements ReasonerProvider<Object> {
    private final String name;

    Staged(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String logic() {
      return "propositional";
    }

    @Override
    public Optional<ReasonerProvider<Object>> firstStage() {
      return Optional.of(new Staged("part"));
    }

    @Override
    public Reasoner<Object> open(SentenceTable<Object> table, Cancellation cancellation) {
      ReasonerProvider<Object> sat =
          Plugins.installed().all(ReasonerProvider.class).stream()
              .filter(provider -> provider.logic().equals(logic()))
              .findFirst()
              .orElseThrow();
      boolean part = name.equals("part");
      return new ForwardingReasoner<>(sat.open(table, cancellation)) {
        @Override
        public boolean isCostly(IndexSet sentences) {
          return true;
        }

        @Override
        public Verdict violates(IndexSet sentences) {
          if (name.equals(slowStage)) {
            timeIsUp = true;
            throw new CancelledException("Stopped in the " + name + ".");
          }
          Verdict verdict =
              super.violates(
                  sentences.filter(
                      i -> !part || !table.dpi().text(table.sentence(i)).contains("z")));
          return verdict.isYes() ? verdict : new Verdict.No(sentences);
        }

        @Override
        public Verdict entails(IndexSet sentences, int goal) {
          violates(sentences);
          return super.entails(sentences, goal);
        }

        @Override
        public List<String> omissions() {
          return part ? List.of("z was left out.") : List.of();
        }
      };
    }
  }

  private Settings settings() {
    return Settings.defaults()
        .withPlugins(Plugins.installed().with(new Staged("whole")))
        .withReasoner("whole")
        .withCancellation(() -> timeIsUp);
  }

  private LoadedModel<Object> load(String more) throws IOException {
    String text = "logic: propositional\n[knowledge]\na\n!a\n" + more;
    return (LoadedModel<Object>)
        new ModelLoader().load(Files.writeString(folder.resolve("m.dpi"), text));
  }

  private CheckedRepair<Object> repair(LoadedModel<Object> model, Diagnoser<Object> diagnoser) {
    return new Repairer<>(model)
        .withCancellation(() -> timeIsUp)
        .prepare(diagnoser, IndexSet.of(1), folder.resolve("r.dpi"));
  }

  @Test
  void aRepairOutlivesItsFullCheckAndSaysWhatIsProved() throws IOException {
    LoadedModel<Object> model = load("z\n");
    try (Diagnoser<Object> diagnoser = Diagnoser.open(model.dpi(), settings())) {
      assertThat(repair(model, diagnoser).status()).isEqualTo(Status.OK);
      slowStage = "whole";
      CheckedRepair<Object> repair = repair(model, diagnoser);
      assertThat(repair.status()).isEqualTo(Status.UNDECIDED);
      assertThat(repair.hasFile()).isTrue();
      assertThat(repair.undecided().orElseThrow())
          .contains("z was left out.", "Stopped in the whole.");
    }
  }

  @Test
  void aFaultBeyondTheFirstStageIsAFaultThatIsLeft() throws IOException {
    LoadedModel<Object> model = load("z\n!z\n");
    try (Diagnoser<Object> diagnoser = Diagnoser.open(model.dpi(), settings())) {
      assertThat(repair(model, diagnoser.firstStage().orElseThrow()).status())
          .isEqualTo(Status.FAULTY);
    }
  }

  @Test
  void aCostlyExpectationHidesNoFaultOfTheFirstStage() throws IOException {
    slowStage = "whole";
    Dpi<Object> dpi = load("z\n").dpi();
    Dpi<Object> expecting =
        dpi.toBuilder()
            .retain(sentence -> !sentence.equals(dpi.knowledge().get(2)))
            .expectations(List.of(dpi.knowledge().get(2)))
            .build();
    try (Diagnoser<Object> diagnoser = Diagnoser.open(expecting, settings())) {
      assertThat(diagnoser.symptoms().status()).isEqualTo(Status.FAULTY);
      assertThat(timeIsUp).isTrue();
    }
  }

  @Test
  void aFirstStageThatWasStoppedClearsNothing() throws IOException {
    slowStage = "part";
    try (Inquiry<Object> inquiry = Inquiry.start(load("").dpi(), settings())) {
      assertThat(((Step.Undecided<Object>) inquiry.next()).reason())
          .isEqualTo("Stopped in the part.");
      assertThat(inquiry.unconfirmed()).isEmpty();
    }
  }

  @Test
  void theEndOfTheFirstStageIsKnownWhileTheFullCheckIsStopped() throws IOException {
    try (Inquiry<Object> inquiry = Inquiry.start(load("").dpi(), settings())) {
      Step.Ask<Object> ask = (Step.Ask<Object>) inquiry.next();
      assertThat(inquiry.foresee(Answer.of(ask.query(), false))).isInstanceOf(Step.Done.class);
      assertThat(inquiry.diagnoser().omissions()).containsExactly("z was left out.");
    }
    try (Inquiry<Object> inquiry = Inquiry.start(load("").dpi(), settings())) {
      inquiry.answer(true);
      slowStage = "whole";
      assertThat(inquiry.next()).isInstanceOf(Step.Undecided.class);
      assertThat(inquiry.unconfirmed()).isPresent();
      slowStage = "none";
      timeIsUp = false;
      assertThat(inquiry.next()).isInstanceOf(Step.Done.class);
      assertThat(inquiry.unconfirmed()).isEmpty();
    }
  }
}
