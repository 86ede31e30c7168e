package dev.inquest.csp.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;

/** What a user can see of a model, for comparing before and after. */
final class ModelState {
  private ModelState() {}

  static List<String> of(Model model) {
    List<String> state = new ArrayList<>();
    Stream.of(model.getVars()).forEach(v -> state.add(v + " " + v.getNbProps()));
    Stream.of(model.getCstrs())
        .forEach(
            c ->
                state.add(
                    System.identityHashCode(c)
                        + " "
                        + c.getStatus()
                        + c.isEnabled()
                        + c.isReified()
                        + c.getPropagator(0).isStateLess()));
    Solver solver = model.getSolver();
    Stream.of(solver.getSearch(), solver.getEngine(), solver.getObjectiveManager())
        .forEach(part -> state.add(String.valueOf(System.identityHashCode(part))));
    state.add(
        solver.getSearchState()
            + " "
            + solver.getNodeCount()
            + " "
            + model.getEnvironment().getWorldIndex());
    return state;
  }
}
