package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lists the conflicts of one problem, starting from those of an earlier problem. */
public final class ConflictLister {
  private static final int LARGE = 100;

  private final ConflictSearch search;
  private final SymptomLister<?> symptoms;
  private final StatusCheck status;
  private final @Nullable ConflictLister earlier;
  private boolean begun;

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
    for (ConflictLister other = earlier; other != null && !begun; other = other.earlier) {
      if (other.begun) {
        search.follow(other.search);
        break;
      }
    }
    begun = true;
    // One more conflict tells that the list is not complete, but after a large one that is dear.
    BooleanSupplier enough = () -> search.size() > count || (search.size() == count && hasLarge());
    return status.ifRepairable(
        () -> search.inherit(enough) && symptoms.exhaust(search, enough) && search.size() <= count,
        () -> search.found().stream().limit(count).toList());
  }

  private boolean hasLarge() {
    return search.found().stream().anyMatch(conflict -> conflict.size() > LARGE);
  }
}
