package dev.inquest.csp.internal.xcsp;

import dev.inquest.csp.internal.syntax.Notation;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * One suspect of a file.
 *
 * @param origin the element that stands for it: a constraint, one of a group's arguments, a whole
 *     group, or a slide, which its steps share
 * @param instances its constraints, with all parameters filled in
 * @param arguments what filled them in, where it is one step of a slide; else empty
 */
record Statement(
    String id, Element origin, List<Element> instances, String note, List<String> arguments) {
  private static final int SHOWN = 160;

  /** Returns the author's text on one line, with long tables cut off. */
  String written() {
    String text =
        instances.size() == 1
            ? show(instances.get(0))
            : instances.stream().limit(2).map(Statement::show).collect(Collectors.joining(" ; "))
                + (instances.size() > 2 ? " ; … (" + instances.size() + " constraints)" : "");
    return note.isEmpty() ? text : text + "  # " + note.replaceAll("\\s+", " ");
  }

  private static String show(Element element) {
    if (element.name().equals("intension")) {
      return element.oneOrSelf("function").text().replaceAll("\\s+", " ");
    }
    StringJoiner text = new StringJoiner(" ");
    StringBuilder tag = new StringBuilder("<" + element.name());
    element
        .attributes()
        .forEach(
            (key, value) -> {
              if (!List.of("id", "note", "class").contains(key)) {
                tag.append(' ').append(key).append("=\"").append(value).append('"');
              }
            });
    text.add(tag + ">");
    if (!element.text().isEmpty()) {
      text.add(Notation.shorten(element.text(), SHOWN));
    }
    element.children().forEach(child -> text.add(show(child)));
    return text.add("</" + element.name() + ">").toString();
  }
}
