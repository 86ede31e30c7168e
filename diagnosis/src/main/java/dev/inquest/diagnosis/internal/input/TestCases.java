package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.internal.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads test cases as people type them. */
public final class TestCases {
  private static final int LONGEST_QUOTED = 60;

  private TestCases() {}

  /**
   * Reads one test case. Outside quotes, {@code ;} joins its sentences; {@code @ID} stands for the
   * sentence with that id, and a comment is ignored. A possible test case is a scenario of its own,
   * named by its text.
   *
   * @throws InputException if the text is no test case of this problem
   */
  public static <S> TestCase<S> parse(Dpi<S> dpi, TestCase.Kind kind, String text) {
    return parse(dpi, kind, text, warning -> {});
  }

  /** Reads one test case, and warns of each name in it that is new to the problem. */
  public static <S> TestCase<S> parse(
      Dpi<S> dpi, TestCase.Kind kind, String text, Consumer<String> warnings) {
    return parse(dpi, kind, kind.name().toLowerCase(Locale.ROOT) + " test case", text, warnings);
  }

  /** Reads the sentences that are to take a suspect's place. */
  public static <S> List<Sentence<S>> replacement(
      Dpi<S> dpi, String text, Consumer<String> warnings) {
    return parse(dpi, TestCase.Kind.POSITIVE, "replacement", text, warnings).sentences();
  }

  /** Reads the request's expectations against the whole input, and gives them to the problem. */
  static <S> Dpi<S> expecting(Dpi<S> problem, Dpi<S> whole, Request request) {
    List<Sentence<S>> expected = new ArrayList<>(whole.expectations());
    for (String text : request.expected) {
      expected.addAll(
          parse(whole, TestCase.Kind.POSITIVE, "expectation", text, request.warnings).sentences());
    }
    return expected.isEmpty() ? problem : problem.toBuilder().expectations(expected).build();
  }

  private static <S> TestCase<S> parse(
      Dpi<S> dpi, TestCase.Kind kind, String origin, String text, Consumer<String> warnings) {
    try {
      List<Sentence<S>> sentences = new ArrayList<>();
      String line = Quotes.plainSpacesOutside(text);
      for (String part : parts(line.substring(0, Quotes.commentStart(line)))) {
        if (part.startsWith("@")) {
          sentences.addAll(named(dpi, part.substring(1).strip()));
        } else {
          S formula = formula(dpi, part, warning -> warnings.accept(origin + ": " + warning));
          sentences.add(
              Sentence.of(dpi.syntax().id(formula), formula, Source.of(origin)).writtenAs(part));
        }
      }
      return of(dpi.syntax(), kind, sentences);
    } catch (InputException e) {
      String shown =
          text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
      throw e.at(Source.of(origin + " \"" + shown + "\""));
    }
  }

  private static <S> S formula(Dpi<S> dpi, String text, Consumer<String> warnings) {
    String asId =
        dpi.sentence(text).isPresent()
            ? " For the sentence with that id, write @" + text + "."
            : "";
    Set<String> known = new HashSet<>(dpi.syntax().names());
    S formula;
    try {
      formula = dpi.syntax().parse(text);
    } catch (InputException e) {
      throw new InputException(e.source(), e.problem(), e.remedy() + asId);
    }
    for (String name : dpi.syntax().names()) {
      if (!known.contains(name)) {
        String nearest = String.join(", ", Spelling.nearest(name, known, 3));
        warnings.accept(
            "the problem has no name '"
                + name
                + "'"
                + (nearest.isEmpty() ? "." : " (nearest: " + nearest + ").")
                + asId);
      }
    }
    return formula;
  }

  /** Returns the test case of these sentences. A possible one is named by their text. */
  public static <S> TestCase<S> of(
      Syntax<S> syntax, TestCase.Kind kind, List<Sentence<S>> sentences) {
    if (kind != TestCase.Kind.POSSIBLE) {
      return new TestCase<>(kind, sentences, null);
    }
    String name =
        sentences.stream()
            .map(s -> Objects.requireNonNullElseGet(s.written(), () -> syntax.print(s.formula())))
            .collect(Collectors.joining(" ; "));
    return TestCase.possible(name, sentences);
  }

  public static List<String> parts(String text) {
    List<String> parts =
        Quotes.split(text, ';').stream().map(String::strip).filter(p -> !p.isEmpty()).toList();
    if (parts.isEmpty()) {
      throw new InputException(
          "the test case is empty", "Give a sentence, or several joined by ';'.");
    }
    return parts;
  }

  /** Returns the sentence with this id, or the instances of the family of this name. */
  public static <S> List<Sentence<S>> named(Dpi<S> dpi, String name) {
    return dpi.expand(name).stream().map(id -> byId(dpi, id)).toList();
  }

  static <S> Sentence<S> byId(Dpi<S> dpi, String id) {
    return dpi.sentence(id)
        .orElseThrow(
            () ->
                InputException.unknown(
                    "id",
                    id,
                    Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
                        .map(Sentence::id)
                        .toList()));
  }
}
