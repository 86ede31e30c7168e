package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.TestCase;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.internal.input.Quotes;
import dev.inquest.diagnosis.internal.input.TestCases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes test cases for {@link TestFileReader}. Each line stands alone, with its scenario. */
public final class TestFileWriter<S> {
  private static final int LONGEST_NOTE = 100;

  private final Dpi<S> dpi;
  private final List<TestCase<S>> tests;

  /** Takes the problem that the test cases were added to, which has their scenarios. */
  public TestFileWriter(Dpi<S> dpi, List<TestCase<S>> tests) {
    this.dpi = dpi;
    this.tests = tests;
  }

  public String text() {
    return "# Regression tests: what the model must and must not say.\nlogic: "
        + dpi.logic()
        + "\n"
        + missingFrom("");
  }

  /** Returns the sections to append to a file, with the tests that it lacks. */
  public String missingFrom(String file) {
    Set<List<String>> written = new HashSet<>();
    String section = "";
    for (String raw : file.lines().toList()) {
      Line line = Line.of(Source.NONE, raw, section);
      section = line.section();
      written.add(List.of(section, line.content()));
    }
    StringBuilder text = new StringBuilder();
    for (TestCase.Kind kind : TestCase.Kind.values()) {
      String name = EnumWords.of(kind);
      List<String> lines =
          tests.stream()
              .filter(test -> test.kind() == kind && !isImplied(test))
              .flatMap(this::lines)
              .filter(l -> written.add(List.of(name, Line.of(Source.NONE, l, name).content())))
              .toList();
      append(text, name, demand(kind), lines);
    }
    String name = TestFileReader.ACCEPTED;
    append(
        text,
        name,
        "symptoms that are meant",
        dpi.accepted().stream()
            .map(TestFileWriter::quoted)
            .filter(line -> written.add(List.of(name, line)))
            .toList());
    return text.toString();
  }

  private static void append(
      StringBuilder text, String section, String comment, List<String> lines) {
    if (!lines.isEmpty()) {
      text.append("\n[").append(section).append("]  # ").append(comment).append('\n');
      lines.forEach(line -> text.append(line).append('\n'));
    }
  }

  /** A name may hold the container's own marks. */
  private static String quoted(String name) {
    String escaped = name.contains("\"") ? name.replaceAll("[\"\\\\]", "\\\\$0") : name;
    return name.matches("(?U)[\\w.]+") ? name : '"' + escaped + '"';
  }

  /** A no to a whole rule says nothing more once one of its instances is denied. */
  private boolean isImplied(TestCase<S> test) {
    Set<S> all = formulas(test);
    return test.kind() == TestCase.Kind.NEGATIVE
        && tests.stream()
            .filter(t -> t.kind() == test.kind() && Objects.equals(t.scenario(), test.scenario()))
            .map(this::formulas)
            .anyMatch(some -> some.size() < all.size() && all.containsAll(some));
  }

  private Set<S> formulas(TestCase<S> test) {
    return test.sentences().stream().map(Sentence::formula).collect(Collectors.toSet());
  }

  private static String demand(TestCase.Kind kind) {
    return switch (kind) {
      case POSITIVE -> "must follow";
      case NEGATIVE -> "must not follow";
      case POSSIBLE -> "must be consistent with the model";
    };
  }

  private Stream<String> lines(TestCase<S> test) {
    List<S> own = test.sentences().stream().map(Sentence::formula).toList();
    List<S> scenario =
        Stream.concat(dpi.tests().stream(), tests.stream())
            .filter(t -> t.kind() == TestCase.Kind.POSSIBLE)
            .filter(t -> Objects.equals(t.scenario(), test.scenario()))
            .flatMap(t -> t.sentences().stream().map(Sentence::formula))
            .distinct()
            .toList();
    return switch (test.kind()) {
      case POSITIVE -> own.stream().map(formula -> line(List.of(), List.of(formula)));
      case NEGATIVE -> Stream.of(line(scenario, own));
      case POSSIBLE -> Stream.of(line(List.of(), scenario));
    };
  }

  private String line(List<S> given, List<S> own) {
    List<String> parts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (S formula : Stream.concat(given.stream(), own.stream()).toList()) {
      String lead = parts.size() < given.size() ? TestFileReader.GIVEN : "";
      String text = dpi.syntax().standalone(formula).strip();
      // In MiniZinc, a % hides the rest of its line.
      text = text.contains("%") ? text : text.replaceAll("\\s*\\R\\s*", " ");
      parts.add(lead + text);
      if (text.startsWith("@") || !readsAs(parts) || !parses(text)) {
        parts.set(parts.size() - 1, lead + TestFileReader.PINNED + dpi.syntax().id(formula));
        notes.add(dpi.syntax().print(formula).replaceAll("[\\s\\v\\p{Cntrl}]+", " "));
      }
    }
    String note = String.join(" ; ", notes);
    return String.join(" ; ", parts)
        + (note.isEmpty() ? "" : "  # ")
        + (note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE) + " ..." : note);
  }

  /** A sentence may hold the container's own marks. */
  private static boolean readsAs(List<String> parts) {
    String text = String.join(" ; ", parts);
    Line line = Line.of(Source.NONE, text, "");
    return line.content().equals(text)
        && !line.isHeading()
        && !Quotes.mask(text).contains(":=")
        && TestCases.parts(text).equals(parts);
  }

  private boolean parses(String text) {
    try {
      dpi.syntax().parse(text);
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
