package dev.inquest.csp.internal.search;

import dev.inquest.core.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;

/**
 * Propagates just the parts that it is given, and records who narrowed which variable. Walking that
 * record back from a failure gives the parts and decisions that led to it.
 */
public final class Tracer extends PropagationEngine {
  private static final int STEPS_PER_POLL = 64;

  final SearchNumbering variables;
  private final Cancellation cancellation;
  private final List<Part> active = new ArrayList<>();

  /** The positions of the active parts that have no propagators. */
  private final List<Integer> byHand = new ArrayList<>();

  /** By a propagator's id: the position of its part. */
  private int[] owners = new int[0];

  /** Pairs of a variable and what narrowed it: a part's position, or minus a decision's depth. */
  private int[] events = new int[64];

  private int length;
  private int current;
  private int steps;
  private final IntConsumer recorder = this::record;

  /** The state of the record at the start of a level. */
  record Mark(int events, int parts) {}

  public Tracer(SearchNumbering variables, Cancellation cancellation) {
    super(variables.model);
    this.variables = variables;
    this.cancellation = cancellation;
  }

  Mark mark() {
    return new Mark(length, active.size());
  }

  Mark push() {
    variables.model.getEnvironment().worldPush();
    return mark();
  }

  void pop(Mark mark) {
    variables.model.getEnvironment().worldPop();
    cutTo(mark);
  }

  /** Ends a search, even one that was stopped. The caller undoes the trail. */
  public void forget() {
    flush();
    byHand.clear();
    cutTo(new Mark(0, 0));
  }

  private void cutTo(Mark mark) {
    length = mark.events();
    if (mark.parts() < active.size()) {
      active.subList(mark.parts(), active.size()).clear();
      byHand.removeIf(position -> position >= mark.parts());
    }
    // A propagator of knapsack drops its cache when this count changes.
    variables.model.getSolver().getMeasures().incBackTrackCount();
  }

  /** Switches parts on until the level is left; false if that fails. */
  boolean activate(List<? extends Part> parts) {
    try {
      for (Part part : parts) {
        current = active.size();
        active.add(part);
        if (part.propagators.length == 0) {
          byHand.add(current);
        }
        for (Propagator<?> propagator : part.propagators) {
          if (propagator.getId() >= owners.length) {
            owners = Arrays.copyOf(owners, 2 * propagator.getId() + 1);
          }
          owners[propagator.getId()] = current;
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

  /** Takes a decision at a depth from 1; false if that fails. */
  boolean decide(Decision decision, int depth) {
    current = -depth;
    poll();
    try {
      decision.apply(variables.get(decision.variable()));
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
      for (int position : byHand) {
        current = position;
        changed |= active.get(position).narrow();
        poll();
      }
    }
  }

  /** Choco's limits do not reach into propagation, which can be long. */
  private void poll() {
    if (++steps % STEPS_PER_POLL == 0) {
      cancellation.check();
    }
  }

  @Override
  protected void propagateEvents() throws ContradictionException {
    poll();
    current = owners[lastProp.getId()];
    super.propagateEvents();
  }

  @Override
  public void onVariableUpdate(Variable variable, IEventType type, ICause cause) {
    variables.forBases(variable, recorder);
    super.onVariableUpdate(variable, type, cause);
  }

  private void record(int variable) {
    if (length > 0 && events[length - 2] == variable && events[length - 1] == current) {
      return;
    }
    if (length == events.length) {
      events = Arrays.copyOf(events, 2 * length);
    }
    events[length++] = variable;
    events[length++] = current;
  }

  /** Returns the position of the part that has just failed. */
  int failed() {
    return current;
  }

  Part part(int position) {
    return active.get(position);
  }

  /** Adds what has narrowed the reason's variables since the mark. */
  void explain(Reason reason, Mark since) {

    for (int i = length - 2; i >= since.events(); i -= 2) {
      int cause = events[i + 1];
      if (!reason.variables.get(events[i])) {
        continue;
      }
      if (cause < 0) {
        reason.depths.set(-cause);
      } else if (!reason.parts.get(cause)) {

        reason.parts.set(cause);
        reason.add(active.get(cause).scope);
      }
    }
  }

  /** Returns the parts behind a reason that rests on no decision, once all are undone. */
  Set<Part> core(Reason reason) {
    Reason root = new Reason();
    root.variables.or(reason.variables);
    explain(root, new Mark(0, 0));
    root.parts.or(reason.parts);
    return root.parts.stream().mapToObj(active::get).collect(Collectors.toSet());
  }
}
