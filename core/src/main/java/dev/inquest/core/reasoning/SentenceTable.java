package dev.inquest.core.reasoning;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the formulas of one problem: first the suspects, then the background, then whatever test
 * cases and consequences come up. It only grows, so a number keeps its meaning. Not thread-safe.
 */
public final class SentenceTable<S> {
  private final Dpi<S> dpi;
  private final List<S> formulas = new ArrayList<>();
  private final Map<S, Integer> numbers = new HashMap<>();
  private final IndexSet background;

  public SentenceTable(Dpi<S> dpi) {
    this.dpi = dpi;
    dpi.knowledge().forEach(sentence -> append(sentence.formula()));
    dpi.background().forEach(sentence -> append(sentence.formula()));
    background = IndexSet.range(dpi.knowledge().size(), formulas.size());
  }

  private int append(S formula) {
    numbers.putIfAbsent(formula, formulas.size());
    formulas.add(formula);
    return formulas.size() - 1;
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
    return formulas.size();
  }

  public S get(int number) {
    return formulas.get(number);
  }

  public List<S> get(IndexSet numbers) {
    return numbers.stream().mapToObj(formulas::get).toList();
  }

  /** Returns the number of the first equal formula, and adds this one if there is none. */
  public int number(S formula) {
    Integer known = numbers.get(formula);
    return known != null ? known : append(formula);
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
