package dev.inquest.csp.internal.adapter;

import dev.inquest.core.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;
import org.jspecify.annotations.Nullable;

/**
 * Propagates just the parts that it is given, and records who narrowed which variable. Walking that
 * record back from a failure gives the parts and decisions that led to it.
 */
final class ModelTracer extends PropagationEngine {
  /** A narrowing by a part, or if there is none by the decision at this depth. */
  private record Event(int variable, @Nullable ModelPart part, int depth) {}

  /** The parts that took part in a failure since this was last cleared. */
  final Set<ModelPart> blamed = new HashSet<>();

  private final ModelNetwork network;
  private final Cancellation cancellation;
  private final IdentityHashMap<Propagator<?>, ModelPart> owners = new IdentityHashMap<>();
  private final List<ModelPart> comparisons = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private @Nullable ModelPart current;
  private int depth;
  private int steps;

  ModelTracer(ModelNetwork network, Cancellation cancellation) {
    super(network.model);
    this.network = network;
    this.cancellation = cancellation;
  }

  /** Opens a level of the trail, and returns the mark that {@link #pop} needs. */
  int push() {
    network.model.getEnvironment().worldPush();
    return events.size();
  }

  void pop(int mark) {
    network.model.getEnvironment().worldPop();
    events.subList(mark, events.size()).clear();
    countBacktrack();
  }

  void forget() {
    flush();
    comparisons.clear();
    events.clear();
    countBacktrack();
  }

  /** A propagator of knapsack drops its cache when this count changes. */
  private void countBacktrack() {
    network.model.getSolver().getMeasures().incBackTrackCount();
  }

  /** Switches parts on until the level is left; false if that fails. */
  boolean activate(List<ModelPart> parts) {
    try {
      for (ModelPart part : parts) {
        current = part;
        if (part.comparison != null) {
          comparisons.add(part);
        }
        for (Propagator<?> propagator : part.propagators) {
          owners.put(propagator, part);
          execute(propagator, false);
        }
        poll();
      }
      settle();
      return true;
    } catch (ContradictionException e) {
      flush();
      return false;
    }
  }

  /** Takes a decision; false if that fails. */
  boolean decide(Rule.Comparison decision, int depth) {
    current = null;
    this.depth = depth;
    poll();
    try {
      narrow(decision);
      settle();
      return true;
    } catch (ContradictionException e) {
      flush();
      return false;
    }
  }

  private void settle() throws ContradictionException {
    boolean changed = true;
    while (changed) {
      propagate();
      changed = false;
      for (ModelPart part : comparisons) {
        current = part;
        changed |= narrow(Objects.requireNonNull(part.comparison));
        poll();
      }
    }
  }

  private boolean narrow(Rule.Comparison c) throws ContradictionException {
    IntVar left = network.variables.get(c.left());
    if (c.right() == Rule.Comparison.CONSTANT) {
      return c.relation().narrow(left, c.constant(), c.constant());
    }
    IntVar right = network.variables.get(c.right());
    boolean changed = c.relation().narrow(left, right.getLB(), right.getUB());
    return c.relation().mirrored().narrow(right, left.getLB(), left.getUB()) || changed;
  }

  /** Choco's limits do not reach into propagation, which can be long. */
  private void poll() {
    if ((steps++ & 63) == 0) {
      cancellation.check();
    }
  }

  @Override
  protected void propagateEvents() throws ContradictionException {
    poll();
    current = owners.get(lastProp);
    super.propagateEvents();
  }

  @Override
  public void onVariableUpdate(Variable variable, IEventType type, ICause cause) {
    network.forBases(variable, v -> events.add(new Event(v, current, depth)));
    super.onVariableUpdate(variable, type, cause);
  }

  /** Blames the part that has just failed, and returns its variables. */
  int[] failure() {
    return blame(Objects.requireNonNull(current));
  }

  int[] blame(ModelPart failed) {
    blamed.add(failed);
    return failed.scope;
  }

  /** Blames what gave these variables their domains, and returns the depths of such decisions. */
  BitSet explain(int[] variables) {
    boolean[] relevant = new boolean[network.variables.size()];
    for (int v : variables) {
      relevant[v] = true;
    }
    BitSet decisions = new BitSet();
    ModelPart last = null;
    for (int i = events.size() - 1; i >= 0; i--) {
      Event event = events.get(i);
      if (!relevant[event.variable()]) {
        continue;
      }
      ModelPart part = event.part();
      if (part == null) {
        decisions.set(event.depth());
      } else if (!part.equals(last)) {
        last = part;
        blamed.add(part);
        for (int v : part.scope) {
          relevant[v] = true;
        }
      }
    }
    return decisions;
  }
}
