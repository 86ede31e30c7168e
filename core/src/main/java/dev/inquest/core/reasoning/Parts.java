package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sentences, split so that they can be tested part by part. A part is one of the {@code own} sets
 * together with the shared sentences. The own sets may overlap.
 */
public record Parts(IndexSet shared, List<IndexSet> own) {
  public Parts {
    own = List.copyOf(own);
  }

  /** Leaves the sentences in one part. */
  public static Parts whole(IndexSet sentences) {
    return new Parts(IndexSet.EMPTY, List.of(sentences));
  }

  /** Splits the sentences where no chain of common names links them, in order of the first. */
  public static Parts byNames(IndexSet sentences, IntFunction<Stream<?>> names) {
    int[] members = sentences.toArray();
    int[] links = IntStream.range(0, members.length).toArray();
    Map<Object, Integer> firstUse = new HashMap<>();
    for (int i = 0; i < members.length; i++) {
      int user = i;
      names
          .apply(members[i])
          .forEach(
              name -> {
                int first = root(links, firstUse.computeIfAbsent(name, unused -> user));
                links[root(links, user)] = first;
              });
    }
    Map<Integer, IntStream.Builder> parts = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i++) {
      parts.computeIfAbsent(root(links, i), unused -> IntStream.builder()).add(members[i]);
    }
    return new Parts(
        IndexSet.EMPTY, parts.values().stream().map(part -> IndexSet.of(part.build())).toList());
  }

  private static int root(int[] links, int member) {
    int at = member;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }

  /** Returns the sentences that can matter to these goals, which are among the sentences. */
  public IndexSet around(IndexSet goals) {
    boolean everywhere = shared.intersects(goals);
    return shared.union(
        IndexSet.unionOf(
            own.stream().filter(part -> everywhere || part.intersects(goals)).toList()));
  }
}
