package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers questions about exactly the sentences that it is given, by their numbers in a {@link
 * SentenceTable}. It knows nothing of suspects, background or test cases. One thread uses it.
 *
 * <p>Two methods are needed, and both are monotonic: a yes for a set is a yes for every superset.
 * The rest make it faster or its questions simpler. Any call may throw {@link
 * dev.inquest.core.UndecidedException}, after which the reasoner must still be usable.
 */
public interface Reasoner<S> extends AutoCloseable {
  /** Tells whether the sentences break the problem's requirement. */
  Verdict violates(IndexSet sentences);

  /**
   * Tells whether the sentences are inconsistent. Override it if the logic has other requirements.
   */
  default Verdict inconsistent(IndexSet sentences) {
    return violates(sentences);
  }

  /** Tells whether the goal follows from the sentences. From inconsistent ones everything does. */
  Verdict entails(IndexSet sentences, int goal);

  /**
   * Returns {@link #violates} split by symptom, roots first, or nothing if the requirement is met.
   * A subset that violates it fails one of these checks, unless one of them {@linkplain
   * Check#hidesOthers hides others}.
   */
  default List<Check> checks(IndexSet sentences) {
    return violates(sentences).isYes()
        ? List.of(Check.of(Symptom.INCONSISTENT, sentences, this::violates))
        : List.of();
  }

  /** Returns those of the goals that follow from the sentences, which meet the requirement. */
  default IndexSet entailed(IndexSet sentences, IndexSet goals) {
    return goals.filter(goal -> entails(sentences, goal).isYes());
  }

  /**
   * Returns the simple consequences that the sentences have with {@code added} and lack without
   * them, simplest first, in an order that depends on nothing but the arguments. Together the two
   * sets meet the requirement. Those that can be in no conflict may be left out. Empty if the
   * reasoner cannot list consequences; its {@link #candidates} are then tried one by one.
   */
  default Optional<List<S>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return Optional.empty();
  }

  /** Returns simple sentences that may follow once {@code added} joins the sentences. */
  default List<S> candidates(IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return List.of();
  }

  /** Says what the sentences lack for a goal that does not follow from them, if it can tell. */
  default Optional<Abduction<S>> abduce(IndexSet sentences, int goal) {
    return Optional.empty();
  }

  /** Returns a search that needs no conflicts, if the reasoner has one for these conditions. */
  default Optional<DirectSearch> directSearch(IndexSet suspects, List<Condition> conditions) {
    return Optional.empty();
  }

  /**
   * Shrinks a core to a minimal one, if the reasoner can do that faster than a series of verdicts
   * would. With the condition's given sentences, the core entails all the forbidden ones or, if
   * there are none, is inconsistent. So must the result, and none of its proper subsets. Offer this
   * only where the requirement is consistency.
   */
  default Optional<IndexSet> minimalCore(IndexSet core, Condition condition) {
    return Optional.empty();
  }

  /** Returns one solution of sentences that meet the requirement, as values by name, or nothing. */
  default Map<String, String> solution(IndexSet sentences) {
    return Map.of();
  }

  /**
   * Tells whether {@link #violates} takes long on these sentences, so that its provider's
   * {@linkplain ReasonerProvider#firstStage first stage} should go first. It may try, but must
   * count its work and not the time.
   */
  default boolean isCostly(IndexSet sentences) {
    return false;
  }

  /**
   * Splits the sentences into parts that cannot affect each other. A subset that violates the
   * requirement, or is inconsistent, is so within one part. One of the sentences follows from a
   * consistent subset only if it follows from what that has of the parts which hold the sentence.
   */
  default Parts parts(IndexSet sentences) {
    return Parts.whole(sentences);
  }

  /** Returns the reasoners that have decided so far, where it delegates to others. */
  default Optional<String> decidedBy() {
    return Optional.empty();
  }

  /**
   * Returns what it could not check in the sentences asked about so far, as whole sentences. Its
   * yes still holds, but its no then proves nothing, and no result counts as complete.
   */
  default List<String> omissions() {
    return List.of();
  }

  /** Returns what the user should know of the answers so far, as whole sentences. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void close() {}
}
