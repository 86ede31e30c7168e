package dev.inquest.core;

import java.util.List;

/**
 * What helps a person to judge a sentence. All of it is plain text, and may come from a file.
 *
 * @param reading the sentence in English; empty where no reading is sure to say the same
 * @param terms the names that the sentence uses
 * @param notes what its author wrote with it
 */
public record Gloss(String reading, List<Term> terms, List<Note> notes) {
  public static final Gloss NONE = new Gloss("", List.of(), List.of());

  public Gloss {
    terms = List.copyOf(terms);
    notes = List.copyOf(notes);
  }

  /**
   * A name in a sentence.
   *
   * @param name as the sentence shows it
   * @param id its short identifier, such as {@code PATO:0000001}
   * @param iri its full identifier; may be empty
   * @param definition may be empty
   */
  public record Term(String name, String id, String iri, String definition) {}

  /**
   * A comment or an annotation.
   *
   * @param kind such as "comment" or "source"
   */
  public record Note(String kind, String text) {}
}
