package dev.inquest.workflow.internal.result;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Option;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user wants in place of wrong sentences, in a script, the dialogue or the page.
 *
 * @param byName by the id of a suspect, or the name of a whole rule
 */
public record Replacements<S>(Dpi<S> dpi, Map<String, List<Sentence<S>>> byName) {
  /** The two sides of {@code ID=SENTENCE}. */
  public record Typed(String name, String text) {}

  public static <S> Replacements<S> none(Dpi<S> dpi) {
    return new Replacements<>(dpi, Map.of());
  }

  /** Reads the values of {@code --replace}. */
  public static <S> Replacements<S> read(
      List<String> values, Dpi<S> dpi, Consumer<String> warnings) {
    Replacements<S> all = none(dpi);
    for (String value : values) {
      Typed typed =
          split(value, dpi)
              .filter(parts -> !parts.text().replace(';', ' ').isBlank())
              .orElseThrow(
                  () ->
                      new InputException(
                          "'" + value + "' is no replacement",
                          "Write ID=SENTENCE, or use "
                              + Option.mention("remove", "ID")
                              + " to put nothing in its place."));
      if (dpi.positions(List.of(typed.name())).intersects(all.suspects())) {
        throw new InputException(
            "'" + typed.name() + "' is replaced twice",
            "Name each suspect once, and join its sentences with ';'.");
      }
      all = all.with(typed.name(), Loader.replacement(dpi, typed.text(), warnings));
    }
    return all;
  }

  /** Splits at the '=' that ends an id, which may itself hold one, or else at the first. */
  public static Optional<Typed> split(String value, Dpi<?> dpi) {
    Typed first = null;
    for (int i = value.indexOf('='); i > 0; i = value.indexOf('=', i + 1)) {
      Typed typed =
          new Typed(value.substring(0, i).strip().replaceFirst("^@", ""), value.substring(i + 1));
      if (dpi.sentence(dpi.expand(typed.name()).get(0)).isPresent()) {
        return Optional.of(typed);
      }
      first = first == null ? typed : first;
    }
    return Optional.ofNullable(first);
  }

  /** Tells whether all that has this name is in the diagnosis. */
  public static boolean isWrong(String name, Dpi<?> dpi, IndexSet diagnosis) {
    return dpi.suspects(diagnosis).stream()
        .map(Sentence::id)
        .toList()
        .containsAll(dpi.expand(name));
  }

  /** Returns these with another choice for one name. No sentences mean its plain removal. */
  public Replacements<S> with(String name, List<Sentence<S>> sentences) {
    Map<String, List<Sentence<S>>> changed = new LinkedHashMap<>(byName);
    changed.keySet().removeIf(other -> place(other).equals(place(name)));
    if (!sentences.isEmpty()) {
      changed.put(name, sentences);
    }
    return new Replacements<>(dpi, Collections.unmodifiableMap(changed));
  }

  /** A whole rule gives way to the sentences, which stand where its first instance stood. */
  private String place(String name) {
    return dpi.expand(name).get(0);
  }

  public IndexSet suspects() {
    return dpi.positions(byName.keySet());
  }

  /** Returns them as a repair takes them. */
  public Map<String, List<S>> byId() {
    Map<String, List<S>> byId = new LinkedHashMap<>();
    byName.forEach(
        (name, with) ->
            byId.put(place(name), with.stream().map(Sentence::formula).distinct().toList()));
    return byId;
  }

  /** Returns the problem in which they hold. */
  public Diagnoser<S> statedIn(Diagnoser<S> diagnoser) {
    return diagnoser.with(byName.values().stream().map(TestCase::positive).toList());
  }

  /** Explains a fault that is left with them in place of the diagnosis. */
  public Optional<Content.Explained> faultLeft(Diagnoser<S> diagnoser, IndexSet diagnosis) {
    return statedIn(diagnoser).causeWithout(diagnosis).map(new Views<>(dpi)::explained);
  }
}
