package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.internal.input.Ids;
import dev.inquest.diagnosis.internal.input.TestCases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * What the file's own lines state, and under which ids. Knows no logic. Labels go first, then
 * positions, and only what is left goes to included sentences.
 */
final class Entries {
  /** The text of one sentence, or an {@code @ID} in a test case. */
  record Part(String id, String text) {}

  /** One line. Only a test case can have several parts. */
  record Entry(Statement statement, List<Part> parts) {}

  private final Ids ids;
  private final Map<Line, Entry> entries = new HashMap<>();

  /**
   * Reads the lines, and takes their ids.
   *
   * @param included counts the suspects that an include brings, which have positions too
   */
  Entries(DpiOutline outline, ToIntFunction<Line> included, Ids ids) {
    this.ids = ids;
    takeLabels(outline);
    for (String section : DpiOutline.SECTIONS) {
      int position = 0;
      for (Line line : outline.body(section)) {
        if (!line.isInclude()) {
          entries.put(line, entry(line, ++position));
        } else if (section.equals(DpiOutline.KNOWLEDGE)) {
          position += included.applyAsInt(line);
        }
      }
    }
  }

  Entry at(Line line) {
    return Objects.requireNonNull(entries.get(line));
  }

  private void takeLabels(DpiOutline outline) {
    Map<String, Source> places = new HashMap<>();
    for (Line line : outline.lines()) {
      boolean states = DpiOutline.SECTIONS.contains(line.section()) && !line.isInclude();
      String label = states ? line.statement().label() : "";
      if (!label.isEmpty()) {
        if (!ids.take(label)) {
          throw new InputException(
              line.source(),
              "the label '" + label + "' is already used at " + places.get(label),
              "Give one of the two sentences another label.");
        }
        places.put(label, line.source());
      }
    }
  }

  private Entry entry(Line line, int position) {
    Statement statement = line.statement();
    String id = statement.label().isEmpty() ? unlabelled(line, position) : statement.label();
    List<String> texts =
        line.isInTests()
            ? line.reading(() -> TestCases.parts(statement.text()))
            : List.of(statement.text());
    List<Part> parts = new ArrayList<>();
    for (String text : texts) {
      parts.add(new Part(texts.size() == 1 ? id : ids.fresh(id + "." + (parts.size() + 1)), text));
    }
    return new Entry(statement, List.copyOf(parts));
  }

  private String unlabelled(Line line, int position) {
    if (!line.section().equals(DpiOutline.KNOWLEDGE)) {
      return ids.fresh((line.isInTests() ? line.section() : "b") + position);
    }
    String id = Integer.toString(position);
    if (!ids.take(id)) {
      throw new InputException(
          line.source(),
          "this sentence's id is its position, " + position + ", which is another one's label",
          "Give this sentence a label too.");
    }
    return id;
  }
}
