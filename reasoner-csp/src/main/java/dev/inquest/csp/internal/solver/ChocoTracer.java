package dev.inquest.csp.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;
import org.jspecify.annotations.Nullable;

/**
 * Choco's propagation, with a record of which sentence narrowed which variable on the way to the
 * current node. A failure depends on the sentence that failed, on those that had narrowed its
 * variables, and so on backward. The sentences behind all failures of a refutation are a core: with
 * them alone each leaf of the same tree has no solution.
 */
final class ChocoTracer extends PropagationEngine {
  private static final int STEPS_PER_POLL = 64;

  private record Narrowing(SearchVariable unknown, PostedSentence cause) {}

  private final Cancellation cancellation;
  private final IdentityHashMap<Propagator<?>, PostedSentence> owners = new IdentityHashMap<>();
  private final IdentityHashMap<Variable, SearchVariable> shared = new IdentityHashMap<>();
  private final List<Narrowing> trail = new ArrayList<>();
  private final IStateInt length;
  private final BitSet core = new BitSet();
  private @Nullable Propagator<?> running;
  private boolean untraceable;
  private long failures;
  private int steps;

  ChocoTracer(Model model, Cancellation cancellation) {
    super(model);
    this.cancellation = cancellation;
    length = model.getEnvironment().makeInt(0);
  }

  static boolean isView(Variable variable) {
    return (variable.getTypeAndKind() & Variable.VIEW) != 0;
  }

  void register(PostedSentence part) {
    part.scope().forEach(unknown -> shared.put(unknown.variable, unknown));
    part.constraints().stream()
        .flatMap(constraint -> Arrays.stream(constraint.getPropagators()))
        .forEach(propagator -> owners.put(propagator, part));
  }

  @Override
  public void execute(Propagator<?> propagator, boolean flag) throws ContradictionException {
    // A reification runs the propagators that it switches on, and may then go on itself.
    Propagator<?> outer = running;
    enter(propagator);
    super.execute(propagator, flag);
    running = outer;
  }

  @Override
  protected void propagateEvents() throws ContradictionException {
    enter(lastProp);
    super.propagateEvents();
    running = null;
  }

  private void enter(Propagator<?> propagator) {
    poll();
    running = propagator;
  }

  /** Choco's own limits are not looked at during propagation, which can take minutes. */
  void poll() {
    if (++steps % STEPS_PER_POLL == 0) {
      cancellation.check();
    }
  }

  @Override
  public void onVariableUpdate(Variable variable, IEventType type, ICause cause) {
    super.onVariableUpdate(variable, type, cause);
    SearchVariable unknown = running == null ? null : shared.get(variable);
    if (unknown == null) {
      return;
    }
    PostedSentence part = owners.get(running);
    int size = length.get();
    if (part == null) {
      untraceable = true;
    } else if (size == 0 || !repeats(trail.get(size - 1), unknown, part)) {
      trail.subList(size, trail.size()).clear();
      trail.add(new Narrowing(unknown, part));
      length.set(size + 1);
    }
  }

  @SuppressWarnings("ReferenceEquality") // There is one part for each sentence.
  private static boolean repeats(Narrowing last, SearchVariable unknown, PostedSentence part) {
    return last.unknown() == unknown && last.cause() == part;
  }

  /**
   * Adds what the failure just met depends on to the core, and weighs the variables that failed.
   */
  void traceFailure() {
    PostedSentence failed = owners.get(running);
    running = null;
    if (failed == null) {
      untraceable = true;
      return;
    }
    failures++;
    blame(failed);
    for (SearchVariable unknown : failed.scope()) {
      unknown.weight += 2.0 / failed.scope().size();
    }
    for (int i = length.get() - 1; i >= 0; i--) {
      if (trail.get(i).unknown().blamedFor == failures) {
        blame(trail.get(i).cause());
      }
    }
  }

  private void blame(PostedSentence part) {
    if (part.number() != PostedSentence.ASSUMED) {
      core.set(part.number());
    }
    for (SearchVariable unknown : part.scope()) {
      unknown.blamedFor = failures;
    }
  }

  /** Starts the core of a new search tree. */
  void forgetFailures() {
    core.clear();
  }

  IndexSet core(IndexSet posted) {
    return untraceable ? posted : IndexSet.of(core);
  }

  /** Starts the trace of other sentences. */
  void begin() {
    forgetFailures();
    untraceable = false;
    running = null;
  }
}
