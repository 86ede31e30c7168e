package dev.inquest.csp.internal.xcsp;

import dev.inquest.csp.internal.syntax.Notation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Shows a statement on one line: in the author's text, but a long table by its size and start. */
final class Captions {
  private static final int LONGEST_TEXT = 160;
  private static final int LONGEST_TABLE = 60;
  private static final int LONGEST_EDITED = 2_000;

  /** The members of a group share one table. */
  private final Map<String, String> tables = new HashMap<>();

  String of(XcspStatement statement) {
    List<Element> instances = statement.instances();
    String text =
        instances.stream().limit(2).map(this::show).collect(Collectors.joining(" ; "))
            + (instances.size() > 2 ? " ; … (" + instances.size() + " constraints)" : "");
    String note = statement.note();
    return note.isEmpty() ? text : text + "  # " + note.replaceAll("\\s+", " ");
  }

  private String show(Element element) {
    if (element.name().equals("intension")) {
      return element.oneOrSelf("function").text().replaceAll("\\s+", " ");
    }
    if (element.name().equals("extension")) {
      boolean allowed = element.has("supports");
      String rows = element.one(allowed ? "supports" : "conflicts").text();
      if (rows.length() > LONGEST_TABLE && rows.startsWith("(")) {
        String scope = String.join(",", Notation.words(element.one("list").text()));
        return "(%s) %s {%s}"
            .formatted(
                Notation.shorten(scope, LONGEST_TEXT),
                allowed ? "in" : "notin",
                tables.computeIfAbsent(rows, Captions::table));
      }
    }
    return xml(element, LONGEST_TEXT);
  }

  /** Returns a statement as an element that can be read back, unless it is too long to edit. */
  static Optional<String> whole(XcspStatement statement) {
    Element element =
        statement.instances().size() == 1 ? statement.instances().get(0) : statement.origin();
    return element.tree().mapToLong(part -> part.text().length()).sum() > LONGEST_EDITED
        ? Optional.empty()
        : Optional.of(xml(element, Integer.MAX_VALUE));
  }

  private static String table(String rows) {
    int end = Math.max(rows.indexOf(')'), rows.lastIndexOf(')', LONGEST_TABLE)) + 1;
    String start = rows.substring(0, end).replaceAll("\\s+", "").replace(")(", "), (");
    return Notation.shorten(start, LONGEST_TEXT)
        + (end < rows.length() ? ", …" : "")
        + ": "
        + rows.chars().filter(c -> c == '(').count()
        + " tuples";
  }

  static String xml(Element element, int longest) {
    StringJoiner text = new StringJoiner(" ");
    StringBuilder tag = new StringBuilder("<" + element.name());
    element
        .attributes()
        .forEach(
            (key, value) -> {
              if (!Element.REMARKS.contains(key)) {
                tag.append(' ').append(key).append("=\"").append(value).append('"');
              }
            });
    text.add(tag + ">");
    if (!element.text().isEmpty()) {
      text.add(Notation.shorten(element.text(), longest));
    }
    element.children().forEach(child -> text.add(xml(child, longest)));
    return text.add("</" + element.name() + ">").toString();
  }
}
