package dev.inquest.workflow.internal.result;

import dev.inquest.core.Family;
import dev.inquest.core.Gloss;
import dev.inquest.core.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sentence as people see it.
 *
 * @param noun what its logic calls it, such as "axiom"
 * @param suspect false for a trusted sentence, a test case or a consequence
 * @param family the rule that it is an instance of
 * @param renderings other forms of it, by the name of their JSON field
 * @param glossing works out the gloss, which most sentences of a long list never need
 */
public record SentenceView(
    String id,
    String text,
    String noun,
    Source source,
    boolean suspect,
    @Nullable Family family,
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

  /** Returns these sentences with one entry in place of all the instances of a rule. */
  public static List<SentenceView> folded(List<SentenceView> sentences) {
    Map<String, Integer> counts = new HashMap<>();
    sentences.stream()
        .distinct()
        .map(SentenceView::family)
        .filter(Objects::nonNull)
        .forEach(family -> counts.merge(family.name(), 1, Integer::sum));
    if (counts.isEmpty()) {
      return sentences;
    }
    return sentences.stream()
        .map(
            s ->
                s.family != null && counts.getOrDefault(s.family.name(), 0) == s.family.ids().size()
                    ? s.standingFor(s.family)
                    : s)
        .distinct()
        .toList();
  }

  private SentenceView standingFor(Family rule) {
    String all =
        String.format(Locale.ROOT, "%s  (all %,d instances)", rule.text(), rule.ids().size());
    return new SentenceView(
        rule.name(), all, noun, rule.source(), true, null, Map.of(), () -> Gloss.NONE);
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
