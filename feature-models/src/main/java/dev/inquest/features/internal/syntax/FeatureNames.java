package dev.inquest.features.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.sat.Formula;
import dev.inquest.sat.builder.SelectionBuilder;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The features of one problem, and the ways to type them. Thread-safe. */
public final class FeatureNames {
  private final SelectionBuilder variables = new SelectionBuilder();
  private final Map<String, String> typed = new LinkedHashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> descriptions = new HashMap<>();

  /** The feature that is spelt so in any case; empty if there are several. */
  private final Map<String, String> alike = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Returns the propositional syntax over these features. */
  Syntax<Formula> propositional() {
    return variables.newProblem().build().syntax();
  }

  /**
   * Declares a feature, which is typed as {@code spelling}, and returns its name in normal form.
   */
  public synchronized String declare(String name, String spelling) {
    if (name.isBlank() || name.contains("\n") || name.contains("\r")) {
      throw new InputException("this feature has no name of one line", "Give it one.");
    }
    String normal = variables.feature(name).name();
    if (typed.putIfAbsent(normal, spelling) == null) {
      alike.merge(normal.strip(), normal, (one, other) -> "");
    }
    return normal;
  }

  public String declare(String name) {
    // UVL has no escapes, so a name with a quote is read by the propositional parser.
    return declare(
        name,
        name.contains("\"")
            ? propositional().print(Formula.atom(name.replaceAll("[\r\n]", " ")))
            : UvlConstraints.quoted(name));
  }

  /** Lets a feature be typed by another name too, unless a feature has that name. */
  public synchronized void alias(String other, String feature) {
    aliases.putIfAbsent(other, feature);
  }

  public synchronized void describe(String feature, String description) {
    if (!description.isBlank()) {
      descriptions.put(feature, description.strip());
    }
  }

  synchronized Optional<String> description(String feature) {
    return Optional.ofNullable(descriptions.get(feature));
  }

  public synchronized String typed(String feature) {
    return typed.getOrDefault(feature, feature);
  }

  synchronized List<String> allTyped() {
    return List.copyOf(typed.values());
  }

  /** Finds a feature by its name or an alias, with or without quotes. */
  public synchronized Optional<String> find(String text) {
    String name = Normalizer.normalize(text, Normalizer.Form.NFC);
    return Stream.of(name, unquoted(name), name.replace("\"", ""))
        .map(form -> typed.containsKey(form) ? form : aliases.get(form))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Finds the one feature whose name differs from this only in case and outer spaces. */
  public synchronized Optional<String> findLoosely(String text) {
    return Optional.ofNullable(alike.get(text)).filter(name -> !name.isEmpty());
  }

  static String unquoted(String text) {
    return text.contains("\\\"")
        ? text.replaceAll("^\"|\"$", "").replaceAll("\\\\(.)", "$1")
        : text.replace("\"", "");
  }

  /**
   * Does as {@link #find}.
   *
   * @throws InputException if there is none
   */
  public synchronized String named(String text) {
    return find(text).orElseThrow(() -> InputException.unknown("feature", text, typed.keySet()));
  }
}
