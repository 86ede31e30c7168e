package dev.inquest.workflow.timeout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.Verdict;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StoppableReasonerTest {
  @Test
  void aCallThatIsLeftRunningStaysCancelledAndHidesNoOmission() {
    AtomicBoolean stop = new AtomicBoolean();
    CompletableFuture<Cancellation> stuck = new CompletableFuture<>();
    CompletableFuture<Verdict> release = new CompletableFuture<>();
    List<String> unchecked = new ArrayList<>();
    Function<Cancellation, Reasoner<String>> open =
        cancellation ->
            new Reasoner<>() {
              @Override
              public Verdict violates(IndexSet sentences) {
                unchecked.add("Dates are not checked.");
                return new Verdict.No(sentences);
              }

              @Override
              public Verdict entails(IndexSet sentences, int goal) {
                stuck.complete(cancellation);
                stop.set(true);
                return release.join();
              }

              @Override
              public List<String> omissions() {
                return unchecked;
              }
            };
    try (Reasoner<String> reasoner = Timeouts.reasoners().around(open, stop::get)) {
      reasoner.violates(IndexSet.of(0));
      assertThatThrownBy(() -> reasoner.entails(IndexSet.of(0), 1))
          .isInstanceOf(CancelledException.class);
      stop.set(false);
      assertThat(stuck.join().requested()).isTrue();
      assertThat(reasoner.omissions()).containsExactly("Dates are not checked.");
      release.complete(new Verdict.No(IndexSet.of(0)));
    }
  }

  @Test
  void noMethodOfAReasonerFallsBackToItsDefault() throws NoSuchMethodException {
    for (Method method : Reasoner.class.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        assertThat(
                StoppableReasoner.class
                    .getMethod(method.getName(), method.getParameterTypes())
                    .getDeclaringClass())
            .as(method.getName())
            .isEqualTo(StoppableReasoner.class);
      }
    }
  }
}
