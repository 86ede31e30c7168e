package dev.inquest.core;

import dev.inquest.core.internal.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads and writes single sentences of one logic. An instance knows the names of one problem, and
 * is shared by all of that problem's files. Inquiries on several threads may share it too, so one
 * that learns names must be thread-safe.
 *
 * @param <S> the formulas: immutable, and equal when they are the same sentence
 */
public interface Syntax<S> {
  /**
   * Reads one sentence.
   *
   * @throws InputException if the text is none; the caller adds the place
   */
  S parse(String text);

  /** Writes a sentence on one line, so that {@link #parse} gives it back. */
  String print(S formula);

  /**
   * Writes a sentence so that {@link #parse} gives it, or an equivalent one, also once the input no
   * longer has it.
   */
  default String standalone(S formula) {
    return print(formula);
  }

  /**
   * Tells whether a sentence has a name that an edit of the input may change, as that of an
   * anonymous individual. A regression test of it is judged only while the input states it.
   */
  default boolean hasUnstableName(S formula) {
    return false;
  }

  /**
   * Reads a sentence of a file, which may bring new names. {@link #parse} is for what a user types
   * later, where a logic may refuse a new name as a likely typo.
   */
  default S define(String text) {
    return parse(text);
  }

  /**
   * Returns the instances of a sentence of a file that is a rule over many cases. {@link #define}
   * reads each of them, and the rule as their conjunction.
   *
   * @throws InputException if the text is no sentence
   */
  default Optional<Unfolding> unfold(String text) {
    return Optional.empty();
  }

  /**
   * Proposes what may have been meant in place of a wrong sentence, the likelier first, in an order
   * that depends on the task alone. Each proposal is one or more formulas that {@link #print} can
   * write. Inquest checks and ranks them, at the cost of a few reasoner calls each.
   */
  default List<List<S>> corrections(Correction<S> task) {
    return List.of();
  }

  /** Returns the extra sections that a {@code .dpi} file of this logic may have, in lower case. */
  default List<String> sections() {
    return List.of();
  }

  /** Reads one line of one of the {@link #sections}. They are all read before any sentence. */
  default void declare(String section, String line) {
    throw new IllegalArgumentException("no section " + section);
  }

  /** Returns an id that is the same in every run, for a sentence that has none from a file. */
  default String id(S formula) {
    byte[] text = print(formula).getBytes(StandardCharsets.UTF_8);
    return "q" + Sha256.hex(Stream.of(text)).substring(0, 10);
  }

  /** Returns other renderings of a sentence, by the name of their JSON field. */
  default Map<String, String> renderings(S formula) {
    return Map.of();
  }

  /**
   * Returns what helps a person to judge a sentence. It is asked only for sentences that are shown,
   * so the work belongs here and not in loading.
   */
  default Gloss gloss(S formula) {
    return Gloss.NONE;
  }

  /** Returns the problem's names, as a user types them. */
  default Collection<String> names() {
    return List.of();
  }

  /** Tells whether this is one of the problem's names, in any form that a user may type. */
  default boolean knows(String name) {
    return names().contains(name);
  }

  /**
   * Tells whether a sentence is something that the user has selected, such as a product's feature.
   * A question then asks whether to keep it, not whether it is true.
   */
  default boolean isSelection(S formula) {
    return false;
  }

  /** Returns what people call such a sentence, such as "axiom". Its plural adds an s. */
  default String noun(S formula) {
    return isSelection(formula) ? "selection" : "sentence";
  }

  /**
   * Sees the suspects of a {@code .dpi} file that has no scenario, once the file is read. A logic
   * may take them as {@linkplain #isSelection selections}.
   */
  default void noteSuspects(List<S> formulas) {}

  /**
   * Tells whether a sentence can bring a fault to light. A circuit's own gates cannot, nor can the
   * values of its inputs. A problem with no other sentence is untested, and not free of faults.
   */
  default boolean isEvidence(S formula) {
    return true;
  }

  /**
   * Returns the names in a sentence, starting with the one that it is about. An explanation puts it
   * under the sentence that brings up that name. Those with no names stand last, in their order.
   */
  default List<String> mentions(S formula) {
    return List.of();
  }

  /**
   * Returns the parts of a sentence, as printed, that an explanation can depend on; none to mark
   * nothing.
   *
   * @param shared those of its {@link #mentions} that the other sentences or the symptom have too
   */
  default List<String> partsThatMatter(S formula, Set<String> shared) {
    return List.of();
  }

  /** Returns each use of a connective or construct in the sentence, by name, for priors. */
  default List<String> constructs(S formula) {
    return List.of();
  }

  /** Tells whether the named requirement allows more because the input has this formula. */
  default boolean relaxes(String requirement, S formula) {
    return false;
  }

  /**
   * Returns a typed name as the subject of a symptom has it, if a user may accept that symptom. The
   * reasoner must then heed {@link Dpi#accepted}.
   *
   * @throws InputException if the name is unknown, or the logic lets no symptom be accepted
   */
  default String acceptable(String name) {
    throw new InputException(
        "this kind of model has no symptom that can be accepted",
        "Choose a weaker requirement, or repair the fault.");
  }

  /**
   * Names the one case that a sentence rules out, such as "a car with Bluetooth and no Radio",
   * where people would rather be asked whether that should be possible.
   */
  default Optional<String> ruledOut(S formula) {
    return Optional.empty();
  }

  /**
   * Returns the part of the problem's hierarchy that some sentences are about, for the web page to
   * draw. It is asked with each change of the page, so it calls no reasoner.
   *
   * @param marked the subjects of symptoms, which are worth showing where there is room
   */
  default Optional<Outline> outline(Dpi<S> dpi, List<S> about, Set<String> marked) {
    return Optional.empty();
  }

  /**
   * Says, as a heading, what an inconsistency means to the people who use this logic.
   *
   * @param selections whether {@linkplain #isSelection selections} have a part in it
   */
  default Optional<String> inconsistency(boolean selections) {
    return Optional.empty();
  }
}
