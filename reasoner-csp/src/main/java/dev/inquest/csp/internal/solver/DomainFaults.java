package dev.inquest.csp.internal.solver;

import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Faults that lie between one sentence and the domains, which no diagnosis can name. */
final class DomainFaults {
  private static final int MOST_SHOWN = 5;
  private static final int LONGEST_TEXT = 80;

  private final SentenceTable<Constraint> table;
  private final SortedMap<Integer, String> faults = new TreeMap<>();

  DomainFaults(SentenceTable<Constraint> table) {
    this.table = table;
  }

  void unsatisfiable(int number) {
    note(number, "cannot hold within the declared domains", "If it is right, widen");
  }

  void valid(int number) {
    boolean unwanted =
        table.dpi().tests().stream()
            .filter(test -> test.kind() == TestCase.Kind.NEGATIVE && test.sentences().size() == 1)
            .anyMatch(test -> test.sentences().get(0).formula().equals(table.get(number)));
    if (unwanted) {
      note(number, "follows from the declared domains alone", "If it must not, widen");
    }
  }

  private void note(int number, String fault, String remedy) {
    List<Variable> scope = table.get(number).scope();
    if (scope.isEmpty() || faults.containsKey(number)) {
      return;
    }
    String domains =
        scope.stream()
            .limit(MOST_SHOWN)
            .map(variable -> brief(variable.text() + " in " + variable.domain()))
            .collect(Collectors.joining("; ", "", scope.size() > MOST_SHOWN ? "; ..." : "."));
    String text = brief(table.dpi().text(table.sentence(number)));
    faults.put(
        number,
        "'" + text + "' " + fault + ", which are trusted. " + remedy + " one of them: " + domains);
  }

  private static String brief(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  List<String> warnings() {
    return faults.values().stream().limit(MOST_SHOWN).toList();
  }
}
