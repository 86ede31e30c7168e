package dev.inquest.csp.inquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.csp.ChocoProblem;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.util.ESat;
import org.junit.jupiter.api.Test;

class ChocoProblemTest {
  private final Model model = new Model();
  private final IntVar x = model.intVar("x", 1, 5);
  private final IntVar y = model.intVar("y", 1, 5);
  private final ChocoProblem problem = ChocoProblem.of(model);

  private List<String> diagnoses() {
    Dpi<?> dpi = problem.build();
    List<String> before = ModelState.of(model);
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      return diagnoser.diagnoses(10).items().stream()
          .map(
              d ->
                  dpi.suspects(d.sentences()).stream()
                      .map(Sentence::id)
                      .collect(Collectors.joining("+")))
          .toList();
    } finally {
      assertThat(ModelState.of(model)).isEqualTo(before);
    }
  }

  @Test
  void blamesTheDisequalitiesThatNValuesDrawsOn() {
    IntVar[] all = {x, y, model.intVar("z", 1, 5)};
    problem.suspect("different", () -> model.allDifferent(all).post());
    problem.suspect("two values", () -> model.nValues(all, model.intVar(2)).post());
    assertThat(diagnoses()).containsExactlyInAnyOrder("different", "two values");
  }

  @Test
  void keepsAndIgnoresStrategyLimitsMonitorsAndObjective() {
    problem.suspect("less", () -> x.lt(y).post());
    problem.suspect("large", () -> x.ge(2).post()).probability(0.2).cost(3);
    problem.possible("small", model.arithm(y, "=", 2));
    Solver solver = model.getSolver();
    List<Integer> seen = new ArrayList<>();
    model.setObjective(Model.MAXIMIZE, y);
    solver.setSearch(Search.inputOrderLBSearch(x, y));
    solver.limitSolution(2);
    solver.plugMonitor((IMonitorSolution) () -> seen.add(y.getValue()));
    assertThat(diagnoses()).containsExactly("large", "less");
    assertThat(seen).isEmpty();
    assertThat(List.of(solver.solve(), solver.solve(), solver.solve()))
        .containsExactly(true, true, false);
    assertThat(seen).containsExactly(3, 4);
  }

  @Test
  void solvesAsBeforeAfterADiagnosis() {
    for (int seed = 0; seed < 60; seed++) {
      RandomChocoModel used = new RandomChocoModel(seed);
      try (Diagnoser<?> diagnoser = Diagnoser.open(used.dpi)) {
        assertThat(diagnoser.conflicts(Diagnoser.ALL).complete()).isTrue();
      }
      assertThat(solutions(used)).isEqualTo(solutions(new RandomChocoModel(seed)));
    }
  }

  private static List<String> solutions(RandomChocoModel problem) {
    List<String> solutions = new ArrayList<>();
    problem.model.getSolver().setSearch(Search.inputOrderLBSearch(problem.x));
    while (problem.model.getSolver().solve()) {
      solutions.add(Arrays.toString(problem.x));
    }
    return solutions;
  }

  @Test
  void aCancelledPropagationIsUndecidedAndLeavesNoTrace() {
    IntVar a = model.intVar("a", 0, 20_000_000, true);
    IntVar b = model.intVar("b", 0, 20_000_000, true);
    problem.suspect("ab", () -> a.lt(b).post()).suspect("ba", model.arithm(b, "<", a));
    List<String> before = ModelState.of(model);
    AtomicInteger polls = new AtomicInteger();
    Settings settings = Settings.defaults().withCancellation(() -> polls.incrementAndGet() > 50);
    try (Diagnoser<?> diagnoser = Diagnoser.open(problem.build(), settings)) {
      assertThat(diagnoser.diagnoses(1).status()).isEqualTo(Status.UNDECIDED);
    }
    assertThat(ModelState.of(model)).isEqualTo(before);
    assertThat(model.getSolver().solve()).isTrue();
  }

  @Test
  void anExceptionLeavesNoTrace() {
    problem.suspect(
        "own",
        atMostTwo(
            () -> {
              throw new ArithmeticException();
            }));
    assertThatThrownBy(this::diagnoses).isInstanceOf(ArithmeticException.class);
    assertThat(model.getSolver().findAllSolutions()).hasSize(25);
  }

  @Test
  void negatesAConstraintWhoseEntailmentIsAPlaceholder() {
    problem.suspect("four", () -> x.le(4).post()).suspect("one", () -> x.le(1).post());
    problem.negative("own", atMostTwo(() -> {}));
    assertThat(diagnoses()).containsExactly("one");
  }

  private Constraint atMostTwo(Runnable then) {
    return new Constraint(
        "own",
        new Propagator<IntVar>(x) {
          @Override
          public void propagate(int events) throws ContradictionException {
            x.updateUpperBound(2, this);
            then.run();
          }

          @Override
          public ESat isEntailed() {
            return ESat.TRUE;
          }
        });
  }

  @Test
  void switchesOffClausesAndCumulative() {
    BoolVar[] b = model.boolVarArray("b", 2);
    Task[] tasks = {new Task(x, 3), new Task(y, 3)};
    IntVar one = model.intVar(1);
    problem.suspect("machine", () -> model.cumulative(tasks, new IntVar[] {one, one}, one).post());
    problem.suspect("clause", () -> model.addClausesBoolOrArrayEqualTrue(b));
    problem.possible("close", model.arithm(x, "+", y, "<=", 4), model.sum(b, "=", 0));
    assertThat(diagnoses()).containsExactly("machine+clause");
  }

  @Test
  void asksForAResetAfterASolve() {
    problem.suspect("less", () -> x.lt(y).post()).suspect("more", () -> x.gt(y).post());
    assertThat(model.getSolver().solve()).isFalse();
    assertThatThrownBy(problem::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("has run");
    model.getSolver().reset();
    assertThat(diagnoses()).containsExactlyInAnyOrder("less", "more");
  }

  @Test
  void refusesWhatItWouldGetWrong() {
    Constraint posted = model.arithm(x, "<", y);
    posted.post();
    problem.suspect("less", posted);
    assertThatThrownBy(() -> problem.suspect("again", posted)).hasMessageContaining("share");
    assertThatThrownBy(() -> problem.negative("n", posted)).hasMessageContaining("is posted");
    assertThatThrownBy(() -> problem.suspect("idle", () -> {})).hasMessageContaining("posted no");
    assertThatThrownBy(() -> problem.suspect("less", model.trueConstraint()))
        .hasMessageContaining("already used");
    Dpi<?> dpi = problem.build();
    model.member(x, model.setVar("s", new int[0], new int[] {1, 2})).post();
    assertThatThrownBy(() -> Diagnoser.open(dpi))
        .hasMessageContaining("after the problem was built");
    assertThatThrownBy(problem::build).hasMessageContaining("variable 's'");
  }
}
