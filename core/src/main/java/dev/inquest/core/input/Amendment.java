package dev.inquest.core.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a repair does to a {@link Document}.
 *
 * @param removed ids of the suspects that go, the replaced ones included
 * @param replaced by a suspect's id, what takes its place
 * @param added what is put in besides
 */
public record Amendment<S>(Set<String> removed, Map<String, List<S>> replaced, List<S> added) {
  public Amendment {
    removed = Collections.unmodifiableSet(new LinkedHashSet<>(removed));
    replaced = Collections.unmodifiableMap(new LinkedHashMap<>(replaced));
    added = List.copyOf(added);
    if (!removed.containsAll(replaced.keySet())) {
      throw new IllegalArgumentException("a replaced sentence is a removed one");
    }
  }

  /** Returns what takes the place of a removed suspect; nothing for a plain removal. */
  public List<S> inPlaceOf(String id) {
    return replaced.getOrDefault(id, List.of());
  }

  /** Returns the replacements, and then the additions. */
  public List<S> incoming() {
    return Stream.concat(replaced.values().stream().flatMap(List::stream), added.stream()).toList();
  }
}
