package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Fault;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import dev.inquest.diagnosis.internal.hitting.HittingSets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lists the conflicts of one problem, starting from those of an earlier problem. */
public final class ConflictLister {
  private static final int LARGE = 100;
  private static final int FEW_TESTS = 1000;
  private static final int TESTS_PER_PART = 20;
  private static final int SMALL_CONFLICT = 24;
  private static final int MOST_REPAIRS = 2000;

  private final ConflictSearch search;
  private final SymptomLister<?> symptoms;
  private final StatusCheck status;
  private final @Nullable ConflictLister earlier;
  private boolean begun;
  private boolean exhausted;

  /** Builds on {@code earlier}, which has the same suspects and a subset of the test cases. */
  ConflictLister(
      ConflictSearch search,
      SymptomLister<?> symptoms,
      StatusCheck status,
      @Nullable ConflictLister earlier) {
    this.search = search;
    this.symptoms = symptoms;
    this.status = status;
    this.earlier = earlier;
  }

  public Listing<IndexSet> list(int count) {
    // One more conflict tells that the list is not complete, but after a large one that is dear.
    return list(
        count, () -> search.size() > count || (search.size() == count && search.largest() > LARGE));
  }

  /** Groups all the conflicts and counts each group's repairs, or returns nothing. */
  public List<Fault> faults() {
    int[] tests = {0};
    Listing<IndexSet> all =
        list(
            Integer.MAX_VALUE,
            () ->
                ++tests[0] > FEW_TESTS + TESTS_PER_PART * search.parts()
                    || search.largest() > SMALL_CONFLICT);
    if (!all.complete()) {
      return List.of();
    }
    List<Fault> faults = new ArrayList<>();
    for (List<IndexSet> group : HittingSets.groups(all.items())) {
      int repairs = search.countRepairs(group, MOST_REPAIRS + 1);
      if (repairs > MOST_REPAIRS) {
        return List.of();
      }
      faults.add(new Fault(group, repairs));
    }
    faults.sort(
        Comparator.comparingInt(Fault::repairs).thenComparing(f -> Collections.min(f.conflicts())));
    return faults;
  }

  private Listing<IndexSet> list(int count, BooleanSupplier enough) {
    for (ConflictLister other = earlier; other != null && !begun; other = other.earlier) {
      if (other.begun) {
        search.follow(other.search);
        break;
      }
    }
    begun = true;

    return status.ifRepairable(
        () -> {
          exhausted = exhausted || (search.inherit(enough) && symptoms.exhaust(search, enough));
          return exhausted && search.size() <= count;
        },
        () -> search.found().stream().limit(count).toList());
  }
}
