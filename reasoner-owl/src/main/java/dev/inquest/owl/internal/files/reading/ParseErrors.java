package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.owl.internal.files.places.AxiomSpan;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.LineIndex;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a parser's failure a line, a cause and a remedy. */
record ParseErrors(Input input, OntologyDialect dialect, String text) {
  private static final Pattern EMPTY_LIST =
      Pattern.compile(
          "(unionOf|intersectionOf|members|distinctMembers)>?\\s*(\\(\\s*\\)|rdf:nil|[^<>]{0,99}nil;?[\"']|[^<>]{0,99}Collection[\"']\\s*(/>|>\\s*</))");
  private static final Pattern NO_PREFIX =
      Pattern.compile("prefix (?:not declared|name): (\\S*:)$");

  /** Returns the error for a parser that threw after it had read so many axioms. */
  InputException explain(Exception thrown, int axiomsRead) {
    for (Throwable t = thrown; t != null; t = t.getCause()) {
      if (t instanceof InputException explained) {
        return explained;
      }
    }
    ParserMessage message = ParserMessage.of(thrown);
    String cause = message.cause();
    if (cause.contains("JAXP000")) {
      return new InputException(
          input.line(0),
          "its XML entities expand far beyond the size of the file, or its elements are nested more"
              + " than 4000 deep",
          "Write the entities out, or nest them less.");
    } else if (cause.contains("is external")) {
      return new InputException(
          input.line(message.line()), cause, "Put its content in this file, or use owl:imports.");
    } else if (cause.contains("cannot be null or empty") && lineOf(EMPTY_LIST) > 0) {
      return new InputException(
          input.line(lineOf(EMPTY_LIST)),
          "this list is empty, which OWL 2 does not allow",
          "Give it members, or write owl:Nothing for an empty union and owl:Thing for an empty"
              + " intersection.");
    }
    int line = message.line() > 0 ? message.line() : guessLine(cause, axiomsRead);
    return new InputException(
        input.line(line),
        "this is not valid "
            + dialect.title
            + ": "
            + (cause.contains("cannot be null") ? "an axiom lacks one of its parts" : cause),
        "Correct it"
            + (line > 0 ? " at or just before that line" : "")
            + ", or save the ontology again from its editor.");
  }

  private int guessLine(String cause, int axiomsRead) {
    Matcher prefix = NO_PREFIX.matcher(cause);
    if (prefix.find()) {
      return lineOf(Pattern.compile("(?<![^\\s(\\[,;^])" + Pattern.quote(prefix.group(1))));
    }
    List<AxiomSpan> axioms = AxiomSpan.in(text, dialect).axioms();
    return axiomsRead < axioms.size() ? new LineIndex(text).at(axioms.get(axiomsRead).start()) : 0;
  }

  private int lineOf(Pattern pattern) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? new LineIndex(text).at(matcher.start()) : 0;
  }
}
