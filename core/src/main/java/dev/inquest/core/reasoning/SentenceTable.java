package dev.inquest.core.reasoning;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Numbers the formulas of one problem: first the suspects, then the background, then whatever test
 * cases and consequences come up. It only grows, so a number keeps its meaning. It is thread-safe,
 * since a reasoner call that was given up may still read it while answers add to it.
 */
public final class SentenceTable<S> {
  private final Dpi<S> dpi;
  private final IndexSet background;

  /** The suspects and the background, which reasoners read in their inner loops without a lock. */
  private final List<S> stated;

  private final List<S> added = Collections.synchronizedList(new ArrayList<>());
  private final Map<S, Integer> numbers = new HashMap<>();

  public SentenceTable(Dpi<S> dpi) {
    this.dpi = dpi;
    stated =
        Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
            .map(Sentence::formula)
            .toList();
    for (int i = 0; i < stated.size(); i++) {
      numbers.putIfAbsent(stated.get(i), i);
    }
    background = IndexSet.range(dpi.knowledge().size(), stated.size());
  }

  /** Returns the problem as it was at the start, for its requirement, syntax and source places. */
  public Dpi<S> dpi() {
    return dpi;
  }

  /** Returns the background's numbers. Nearly every call holds them all, but not every one. */
  public IndexSet background() {
    return background;
  }

  public int size() {
    return stated.size() + added.size();
  }

  public S get(int number) {
    return number < stated.size() ? stated.get(number) : added.get(number - stated.size());
  }

  public List<S> get(IndexSet numbers) {
    return numbers.stream().mapToObj(this::get).toList();
  }

  /** Returns the number of the first equal formula, and adds this one if there is none. */
  public synchronized int number(S formula) {
    return numbers.computeIfAbsent(
        formula,
        unused -> {
          added.add(formula);
          return size() - 1;
        });
  }

  public IndexSet numbers(List<Sentence<S>> sentences) {
    return IndexSet.of(sentences.stream().mapToInt(sentence -> number(sentence.formula())));
  }

  /** Returns the sentence of the input that has this number, or a new one for any other formula. */
  public Sentence<S> sentence(int number) {
    int suspects = dpi.knowledge().size();
    if (number < suspects) {
      return dpi.knowledge().get(number);
    }
    S formula = get(number);
    return background.contains(number)
        ? dpi.background().get(number - suspects)
        : Sentence.of(dpi.syntax().id(formula), formula);
  }
}
