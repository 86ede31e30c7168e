package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An error or a warning of the compiler, in the user's terms.
 *
 * @param places in the user's files, from the item down to the cause
 */
record Message(String text, List<Source> places) {
  private static final Pattern START = Pattern.compile("(?m)^(?=Warning: |(MiniZinc: )?Error: )");
  private static final Pattern PLACE =
      Pattern.compile("(inquest_\\w+\\.(?:mzn|dzn|json)):(\\d{1,9})");
  private static final Pattern TRACE = Pattern.compile("(?m)^.*\\.(mzn|dzn|json):\\d");
  private static final Pattern MISSING =
      Pattern.compile("(?:variable|enum) `(.*?)' must be defined");

  /** Returns the error of a run that failed. */
  static Message error(String output, Map<String, SourceFile> files) {
    String before = "";
    for (String block : START.split(output, -1)) {
      if (block.matches("(?s)(MiniZinc: )?Error: .*")) {
        // The parser puts the place before its error, with a mark under the line.

        return of(
            block,
            block.contains("syntax error") || before.strip().endsWith("^") ? before : block,
            files);
      }
      before = block;
    }
    return of(output.isBlank() ? "the compiler stopped without a word" : output, output, files);
  }

  static List<Message> warnings(String output, Map<String, SourceFile> files) {
    return START
        .splitAsStream(output)
        .filter(block -> block.startsWith("Warning: "))
        .map(block -> of(block, block, files))
        .toList();
  }

  private static Message of(String block, String trace, Map<String, SourceFile> files) {
    List<Source> places = new ArrayList<>();
    for (Matcher place = PLACE.matcher(trace); place.find(); ) {
      SourceFile file = files.get(place.group(1));
      if (file != null) {
        places.add(file.input().line(Integer.parseInt(place.group(2))));
      }
    }
    Matcher end = TRACE.matcher(block);
    String text =
        (end.find() && end.start() > 0 ? block.substring(0, end.start()) : block)
            .replaceFirst("^(MiniZinc: )?(Error|Warning): ", "")
            .replaceAll("\\s++", " ")
            // What the parser expects there may be a bracket of the guard.
            .replaceFirst(", expecting .*", "")
            .replaceFirst("\\(included from file .*", "")
            .strip();
    for (Map.Entry<String, SourceFile> file : files.entrySet()) {
      text =
          text.replaceAll(
              "[^\\s'`\"]*" + Pattern.quote(file.getKey()),
              Matcher.quoteReplacement(file.getValue().input().name()));
    }
    return new Message(text, places);
  }

  Source place() {
    return places.isEmpty() ? Source.NONE : places.get(places.size() - 1);
  }

  InputException exception() {
    if (text.endsWith(Copies.TOO_LARGE)) {
      return new InputException(
          place(), Copies.TOO_LARGE, "Debug a smaller instance of the model.");
    }
    Matcher missing = MISSING.matcher(text);
    if (missing.find()) {
      return new InputException(
          place(),
          "the parameter '" + missing.group(1) + "' has no value",
          "Give a file that assigns it, with " + Option.mention(MiniZincFormat.DATA.name()) + ".");
    }
    return text.contains("undefined identifier")
        ? InputException.unknown(text, remedy()).at(place())
        : new InputException(place(), text, remedy());
  }

  private String remedy() {
    if (text.contains("no function or predicate with name")) {
      return "Check the spelling. For a global constraint, the model needs: include"
          + " \"globals.mzn\";";
    }
    return text.contains("invalid token")
        ? "Look for a stray sign. A name with letters beyond A to Z goes between single quotes."
        : "This is what MiniZinc says. Correct it, and try again.";
  }
}
