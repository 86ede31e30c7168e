package dev.inquest.testkit;

import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import java.util.List;

/** Reads and damages the samples that a plug-in's author gives. */
final class SampleSentences {
  static final List<String> JUNK =
      List.of("| |(|)|[|{|\"|'|\\|-|,|.|<|=|%|0|é|٣|99999999999999999999".split("\\|"));

  private SampleSentences() {}

  static String damaged(Round round, String text) {
    int from = round.random.nextInt(text.length() + 1);
    int to = round.random.nextInt(4) == 0 ? text.length() : from + round.random.nextInt(3);
    return text.substring(0, from) + round.any(JUNK) + text.substring(Math.min(to, text.length()));
  }

  static <S> Syntax<S> syntax(Logic<S> logic, String declarations) {
    Syntax<S> syntax = logic.newSyntax();
    String section = "";
    for (String line : declarations.lines().map(String::strip).toList()) {
      if (line.matches("\\[[a-z-]+]")) {
        section = line.substring(1, line.length() - 1);
      } else if (!line.isEmpty()) {
        syntax.declare(section, line);
      }
    }
    return syntax;
  }

  static <S> S read(Round round, Syntax<S> syntax, String text) {
    try {
      return syntax.define(text);
    } catch (InputException e) {
      throw round.broken(
          "The logic reads each sample sentence.", "'" + text + "' is refused: " + e.problem());
    }
  }

  static <S> void requirePrintable(Round round, Syntax<S> syntax, S formula) {
    String promise = "A printed sentence is one line, and parses back to an equal sentence.";
    String printed = syntax.print(formula);
    round.require(printed.lines().count() == 1, promise, "It printed '%s'.", printed);
    S again;
    try {
      again = syntax.parse(printed);
    } catch (InputException e) {
      throw round.broken(promise, "It printed '" + printed + "', and refused it: " + e.problem());
    }
    round.require(
        again.equals(formula) && again.hashCode() == formula.hashCode(),
        promise,
        "%s is printed as '%s', which is read as %s. They differ by equals or hashCode.",
        formula,
        printed,
        again);
  }
}
