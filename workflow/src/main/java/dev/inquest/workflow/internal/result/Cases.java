package dev.inquest.workflow.internal.result;

import dev.inquest.core.Gloss;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A question turned round for a person: should the cases that its sentences rule out be possible?
 * Yes then denies a sentence. Text and replies get their polarity here alone.
 *
 * @param byId the words for the case of each sentence; empty if the sentences are asked as they are
 */
public record Cases(Map<String, String> byId) {
  public static final Cases NONE = new Cases(Map.of());

  /** One question has one polarity, so every sentence must have such words. */
  static <S> Cases of(Syntax<S> syntax, List<Sentence<S>> asked) {
    Map<String, String> byId = new LinkedHashMap<>();
    for (Sentence<S> sentence : asked) {
      Optional<String> words = syntax.ruledOut(sentence.formula());
      if (words.isEmpty()) {
        return NONE;
      }
      byId.put(sentence.id(), words.get());
    }
    return new Cases(Collections.unmodifiableMap(byId));
  }

  public boolean areAsked() {
    return !byId.isEmpty();
  }

  /** Tells whether a person who takes the sentences to hold, or not to hold, says yes. */
  public boolean reply(boolean holds) {
    return holds != areAsked();
  }

  /** Tells whether a person's yes, or their no, says that the sentences hold. */
  public boolean holds(boolean yes) {
    return reply(yes);
  }

  /** Puts each case in the place of its sentence, without the reading, which says the opposite. */
  public List<SentenceView> shown(List<SentenceView> sentences) {
    return areAsked() ? sentences.stream().map(this::shown).toList() : sentences;
  }

  private SentenceView shown(SentenceView s) {
    return new SentenceView(
        s.id(),
        Objects.requireNonNull(byId.get(s.id())),
        s.noun(),
        s.source(),
        s.suspect(),
        null,
        Map.of(),
        () -> new Gloss("", s.gloss().terms(), List.of()));
  }
}
