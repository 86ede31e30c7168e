package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks one core to a minimal one by deletion, as MUSer2 does (Belov and Marques-Silva, 2012). A
 * candidate is tested by assuming that it is false and the others hold. A model proves it needed,
 * and is rotated; else it goes, with all that the proof did not use. After a cancellation the work
 * goes on where it was.
 */
final class CoreShrinker {
  /** Each selector lengthens the lemmas. With one for all, a random 3-CNF took twice as long. */
  private static final int NARROWEST = 32;

  private final int[] sentences;

  /** Those of the sentences, which are the candidates, and then those that always hold. */
  private final List<NormalFormula> formulas;

  private final ModelRotation rotation;
  private final Cancellation cancellation;
  private final BitSet open = new BitSet();
  private final BitSet dropped = new BitSet();
  private @Nullable Window window;

  CoreShrinker(
      NormalFormulas gates, IndexSet core, Condition condition, Cancellation cancellation) {
    this.cancellation = cancellation;
    sentences = core.toArray();
    formulas = new ArrayList<>(gates.get(core));
    formulas.addAll(gates.get(condition.given()));
    if (!condition.forbidden().isEmpty()) {
      formulas.add(NormalFormula.allOf(gates.get(condition.forbidden())).negate());
    }
    rotation = new ModelRotation(formulas, sentences.length);
    open.set(0, sentences.length);
  }

  IndexSet minimal() {
    while (!open.isEmpty()) {
      if (window == null || !window.decideNext()) {
        window = new Window(loosest(window == null ? NARROWEST : window.nextWidth()));
      }
    }
    return IndexSet.of(
        IntStream.range(0, sentences.length).filter(i -> !dropped.get(i)).map(i -> sentences[i]));
  }

  /** Returns the open candidates with the rarest variables. Without those, proofs stay short. */
  private int[] loosest(int count) {
    double[] ties = rotation.ties(dropped);
    return open.stream()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> ties[i]))
        .limit(count)
        .mapToInt(i -> i)
        .toArray();
  }

  /** A solver that keeps its lemmas while it decides some candidates. All others are facts. */
  private final class Window {
    private final int[] members;
    private final SatSolver solver = new SatSolver(cancellation);
    private final TseitinEncoder encoder = new TseitinEncoder(solver);

    /** By formula; {@link TseitinEncoder#ALWAYS} outside the window. */
    private final int[] selectors = new int[formulas.size()];

    private boolean denying = true;

    Window(int[] members) {
      this.members = members;
      for (int member : members) {
        selectors[member] = solver.newSelector();
      }
      for (int i = 0; i < formulas.size(); i++) {
        cancellation.check();
        if (!dropped.get(i)) {
          encoder.require(selectors[i], formulas.get(i));
        }
      }
    }

    /** Where nearly all could go, the core is far from minimal, and one proof may drop many. */
    int nextWidth() {
      long needed = Arrays.stream(members).filter(i -> !dropped.get(i)).count();
      return needed <= members.length / NARROWEST
          ? (int) Math.min(8L * members.length, sentences.length)
          : NARROWEST;
    }

    /** Decides one member or more, and tells whether any was still open. */
    boolean decideNext() {
      int[] undecided = Arrays.stream(members).filter(open::get).toArray();
      if (undecided.length == 0) {
        return false;
      }
      int candidate = undecided[0];
      int denial = solver.newSelector();
      if (denying) {
        encoder.require(denial, formulas.get(candidate).negate());
      }
      int[] assumptions = new int[undecided.length];
      Arrays.setAll(
          assumptions, i -> i + 1 < undecided.length ? selectors[undecided[i + 1]] : denial);
      if (solver.solve(assumptions)) {
        keep(candidate);
        rotation.from(encoder.model(), candidate, dropped, this::keep);
        denying = true;
      } else {
        drop(candidate);
        refine(undecided, denial);
      }
      solver.add(-denial);
      return true;
    }

    private void refine(int[] undecided, int denial) {
      BitSet used = new BitSet();
      Arrays.stream(solver.core()).forEach(literal -> used.set(Math.abs(literal)));
      if (used.get(denial)) {
        // This shows only that the candidate follows from the others. A wide window needs more.
        denying = members.length <= NARROWEST;
      } else {
        Arrays.stream(undecided).filter(i -> !used.get(selectors[i])).forEach(this::drop);
      }
    }

    private void keep(int candidate) {
      if (open.get(candidate) && selectors[candidate] != TseitinEncoder.ALWAYS) {
        solver.add(selectors[candidate]);
      }
      open.clear(candidate);
    }

    private void drop(int candidate) {
      open.clear(candidate);
      dropped.set(candidate);
      solver.add(-selectors[candidate]);
    }
  }
}
