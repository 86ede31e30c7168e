package dev.inquest.testkit;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The promises of a {@link ConflictFinder}, tried on random conflicts with no reasoner. */
public abstract class ConflictFinderContract {
  private final ConflictFinder finder;

  protected ConflictFinderContract(ConflictFinder finder) {
    this.finder = finder;
  }

  @Test
  final void findsMinimalConflicts() {
    Round.requireName(finder);
    Round.play(finder, 300, this::minimize);
  }

  private void minimize(Round round) {
    IndexSet all = IndexSet.range(0, 1 + round.random.nextInt(12));
    List<IndexSet> conflicts =
        Stream.generate(() -> round.some(all).with(round.random.nextInt(all.size())))
            .limit(1 + round.random.nextInt(5))
            .toList();
    IndexSet given = round.some(all).union(conflicts.get(0));
    round.showing(() -> "The conflicts are " + conflicts + ", and it was given " + given + ".");
    // A reasoner's core is anything between a conflict and the whole set.
    Oracle oracle =
        kept ->
            conflicts.stream()
                .filter(kept::containsAll)
                .findFirst()
                .<Verdict>map(core -> new Verdict.Yes(core.union(round.some(kept))))
                .orElseGet(() -> new Verdict.No(kept));
    List<IndexSet> found = finder.minimize(given, oracle);
    String promise = "It returns one or more minimal conflicts within the given one.";
    round.require(!found.isEmpty(), promise, "It returned none.");
    for (IndexSet set : found) {
      boolean minimal =
          conflicts.contains(set)
              && conflicts.stream().filter(set::containsAll).allMatch(set::equals);
      round.require(minimal && given.containsAll(set), promise, "It returned %s.", set);
    }
  }
}
