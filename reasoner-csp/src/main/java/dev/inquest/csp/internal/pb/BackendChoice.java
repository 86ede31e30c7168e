package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.pb.encoding.EncodingSize;
import dev.inquest.csp.internal.solver.CspSolver;
import dev.inquest.csp.internal.solver.Outcome;
import dev.inquest.csp.internal.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a problem to Sat4j if nearly all of it can be encoded, and any other to Choco. A sentence
 * with no encoding is checked by Choco, once the others have a solution.
 */
final class BackendChoice implements CspSolver {
  /** One in so many of a problem's sentences may lack an encoding. */
  private static final int RARE = 10;

  private final SentenceTable<Constraint> table;
  private final Cancellation cancellation;
  private final LazyChoco choco;
  private final BitSet encoded = new BitSet();
  private final Map<Constraint, Boolean> later = new HashMap<>();
  private IndexSet problem = IndexSet.EMPTY;
  private @Nullable CspSolver chosen;

  BackendChoice(SentenceTable<Constraint> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
    choco = new LazyChoco(table, cancellation);
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    CspSolver first = chosen();
    if (first instanceof LazyChoco) {
      return choco.solve(sentences, assumed);
    }
    IndexSet rest =
        sentences.filter(n -> !(problem.contains(n) ? encoded.get(n) : isEncoded(table.get(n))));
    List<Constraint> taken = assumed.stream().filter(this::isEncoded).toList();
    Outcome outcome = first.solve(sentences.minus(rest), taken);
    if (!(outcome instanceof Solution part) || (rest.isEmpty() && taken.size() == assumed.size())) {
      return outcome;
    }
    return completed(part, sentences, rest, assumed, taken)
        .orElseGet(() -> choco.solve(sentences, assumed));
  }

  /** Tries to keep the values that were found. Often the rest only defines a cost from them. */
  private Optional<Outcome> completed(
      Solution part,
      IndexSet sentences,
      IndexSet rest,
      List<Constraint> assumed,
      List<Constraint> taken) {
    Set<Variable> settled = scope(table.get(sentences.minus(rest)), taken);
    List<Constraint> open = new ArrayList<>(assumed);
    open.removeAll(taken);
    Set<Variable> shared = scope(table.get(rest), open);
    shared.retainAll(settled);
    shared.forEach(
        x ->
            open.add(
                new Intension(Operation.of(Operator.EQ, x, x.domain().literal(part.value(x))))));
    if (!(choco.solve(rest, open) instanceof Solution others)) {
      return Optional.empty();
    }
    Set<Variable> all = scope(table.get(sentences), assumed);
    int[] values = new int[all.stream().mapToInt(Variable::index).max().orElse(-1) + 1];
    Arrays.fill(values, Solution.UNSET);
    all.forEach(x -> values[x.index()] = (settled.contains(x) ? part : others).value(x));
    return Optional.of(new Solution(values));
  }

  private static Set<Variable> scope(List<Constraint> some, List<Constraint> more) {
    return Stream.concat(some.stream(), more.stream())
        .flatMap(constraint -> constraint.scope().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private CspSolver chosen() {
    if (chosen == null) {
      problem = IndexSet.range(0, table.dpi().knowledge().size()).union(table.background());
      EncodingSize trial = new EncodingSize();
      int spare = problem.size() / RARE;
      for (int n = problem.next(0); n >= 0 && spare >= 0; n = problem.next(n + 1)) {
        encoded.set(n, trial.admits(table.get(n)));
        spare -= encoded.get(n) ? 0 : 1;
      }
      chosen =
          spare < 0
              ? choco
              : new Portfolio(table, table.background().filter(encoded::get), choco, cancellation);
    }
    return chosen;
  }

  private boolean isEncoded(Constraint constraint) {
    return later.computeIfAbsent(constraint, key -> new EncodingSize().admits(key));
  }

  @Override
  public Optional<String> decidedBy() {
    return Optional.of(
        chosen() instanceof LazyChoco
            ? "choco"
            : PbProvider.NAME + (choco.hasDecided() ? "+choco" : ""));
  }
}
