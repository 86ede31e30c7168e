package dev.inquest.csp.internal.correction;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constraint;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How a constraint is written, and how to read what is made of that.
 *
 * @param reader gives the constraint for each of the texts that is one
 * @param kindred groups of names that could stand for each other, besides variables and values
 */
public record Wording(
    Language language,
    String text,
    Function<List<String>, Map<String, Constraint>> reader,
    Collection<? extends Collection<String>> kindred) {

  /** Returns one whose texts are read one by one. The parser throws for a text that is none. */
  public static Wording of(Language language, String text, Function<String, Constraint> parser) {
    return new Wording(
        language,
        text,
        texts -> {
          Map<String, Constraint> read = new HashMap<>();
          for (String one : texts) {
            try {
              read.put(one, parser.apply(one));
            } catch (InputException e) {
              // An edit knows no types, so some give no sentence.
            }
          }
          return read;
        },
        List.of());
  }
}
