package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the shortest words of a regular expression, breadth first over its derivatives. */
final class WordSearch {
  /** In parts of states derived; about two seconds of work. */
  private static final long MOST_WORK = 5_000_000;

  /** A word, by its last character, with what may follow it. */
  private record Prefix(Regex rest, @Nullable Prefix before, int character) {}

  private WordSearch() {}

  /**
   * Returns {@code count} words, or all if there are fewer. They use only characters that it names.
   */
  static List<int[]> words(Regex regex, int count, Cancellation cancellation) {
    Collection<List<Integer>> alphabet = regex.alphabet(count);
    List<int[]> words = new ArrayList<>();
    Map<Regex, List<Regex>> successors = new HashMap<>();
    // No state needs more ways to it than words are wanted.
    Map<Regex, Integer> arrivals = new HashMap<>();
    Deque<Prefix> open = new ArrayDeque<>(List.of(new Prefix(regex, null, 0)));
    long work = 0;
    while (!open.isEmpty() && words.size() < count) {
      cancellation.check();
      Prefix prefix = open.remove();
      Regex state = prefix.rest();
      if (state.nullable()) {
        words.add(spell(prefix));
      }
      work += successors.containsKey(state) ? 1 : (long) state.width() * alphabet.size();
      if (work > MOST_WORK) {
        throw new Unsupported(
            "Patterns and lengths together are too intricate to tell which strings they allow.");
      }
      Iterator<Regex> next =
          successors
              .computeIfAbsent(state, s -> alphabet.stream().map(c -> s.after(c.get(0))).toList())
              .iterator();
      for (List<Integer> characters : alphabet) {
        Regex rest = next.next();
        if (!rest.equals(Regex.NOTHING)) {
          List<Integer> taken =
              characters.subList(
                  0, Math.min(characters.size(), count - arrivals.getOrDefault(rest, 0)));
          arrivals.merge(rest, taken.size(), Integer::sum);
          taken.forEach(character -> open.add(new Prefix(rest, prefix, character)));
        }
      }
    }
    return words;
  }

  private static int[] spell(Prefix end) {
    Deque<Integer> word = new ArrayDeque<>();
    for (Prefix at = end; at.before() != null; at = at.before()) {
      word.push(at.character());
    }
    return word.stream().mapToInt(c -> c).toArray();
  }
}
