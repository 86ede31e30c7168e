package dev.inquest.workflow.internal.result;

import dev.inquest.core.Gloss;
import dev.inquest.core.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sentence as people see it.
 *
 * @param noun what its logic calls it, such as "axiom"
 * @param suspect false for a trusted sentence, a test case or a consequence
 * @param renderings other forms of it, by the name of their JSON field
 * @param glossing works out the gloss, which most sentences of a long list never need
 */
public record SentenceView(
    String id,
    String text,
    String noun,
    Source source,
    boolean suspect,
    Map<String, String> renderings,
    Supplier<Gloss> glossing) {
  /** Returns the noun that fits all of these sentences. */
  public static String nounOf(Stream<SentenceView> sentences) {
    return common(sentences.map(sentence -> sentence.noun));
  }

  static String common(Stream<String> nouns) {
    List<String> distinct = nouns.distinct().limit(2).toList();
    return distinct.size() == 1 ? distinct.get(0) : "sentence";
  }

  public Gloss gloss() {
    return glossing.get();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SentenceView view
        && id.equals(view.id)
        && text.equals(view.text)
        && source.equals(view.source)
        && suspect == view.suspect;
  }

  @Override
  public int hashCode() {
    return 31 * id.hashCode() + text.hashCode();
  }
}
