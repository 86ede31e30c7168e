package dev.inquest.csp.internal.correction;

import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Which names could stand for which: variables of one shape, indices of one place, and values. */
final class NearNames {
  private static final int MOST_VARIABLES = 50_000;
  private static final int MOST_VALUES = 1_000;
  private static final Pattern BRACKETS = Pattern.compile("[\\[\\]]+");

  private final List<Collection<String>> groups = new ArrayList<>();
  private final Set<String> parameters = new HashSet<>();
  private final Set<String> noNumbers = new HashSet<>(Set.of("true", "false"));

  NearNames(Constraint wrong, List<Variable> variables, Wording wording, Phrase phrase) {
    Map<String, Set<String>> byPlace = new LinkedHashMap<>();
    Set<Domain> domains = new HashSet<>();
    for (Variable variable : wrong.scope()) {
      Domain domain = variable.domain();
      places(variable).keySet().forEach(place -> byPlace.put(place, new LinkedHashSet<>()));
      if (domain.isNamed() || domain.isBool()) {
        noNumbers.add(BRACKETS.split(variable.name(), 2)[0]);
      }
      if (domain.isNamed() && domains.add(domain)) {
        List<String> values =
            domain.values().limit(MOST_VALUES).mapToObj(v -> domain.literal(v).text()).toList();
        groups.add(values);
        noNumbers.addAll(values);
      }
    }
    for (Variable variable : variables.subList(0, Math.min(variables.size(), MOST_VARIABLES))) {
      places(variable)
          .forEach((place, word) -> byPlace.getOrDefault(place, new HashSet<>()).add(word));
    }
    groups.addAll(byPlace.values());
    groups.addAll(wording.kindred());
    wording.kindred().forEach(parameters::addAll);
    groups.add(
        phrase
            .find(
                i -> phrase.isName(i) && phrase.is(i + 1, "in") && phrase.isInRanges(i),
                MOST_VALUES)
            .stream()
            .map(phrase::at)
            .toList());
  }

  /** Returns the words of a name such as {@code s[ana][3]}, each by the place that it fills. */
  private static Map<String, String> places(Variable variable) {
    String[] words = BRACKETS.split(variable.name(), -1);
    Domain domain = variable.domain();
    Map<String, String> places = new LinkedHashMap<>();
    places.put(words.length + " " + domain.isNamed() + " " + domain.isBool(), words[0]);
    for (int i = 1; i < words.length - 1; i++) {
      places.put(words[0] + "[" + i, words[i]);
    }
    return places;
  }

  boolean isParameter(String name) {
    return parameters.contains(name);
  }

  Set<String> of(String name) {
    Set<String> names = new LinkedHashSet<>();
    groups.stream().filter(group -> group.contains(name)).forEach(names::addAll);
    return names;
  }

  /** Tells whether a term that starts with this word can be counted with. */
  boolean startsNumber(String word) {
    return !noNumbers.contains(word);
  }
}
