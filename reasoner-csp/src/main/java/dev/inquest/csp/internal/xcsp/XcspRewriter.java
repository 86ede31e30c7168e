package dev.inquest.csp.internal.xcsp;

import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a file's text again, with statements cut out and elements put in. */
final class XcspRewriter {
  private final String text;
  private final String lineEnd;
  private final Map<Integer, List<XcspStatement>> kept = new HashMap<>();
  private final Set<Integer> touched = new HashSet<>();
  private final TextEdits edits;

  XcspRewriter(String text, String lineEnd, List<XcspStatement> statements, Set<String> removed) {
    this.text = text;
    this.lineEnd = lineEnd;
    edits = new TextEdits(text, lineEnd);
    for (XcspStatement statement : statements) {
      int origin = statement.origin().start();
      if (removed.contains(statement.id())) {
        touched.add(origin);
      } else {
        kept.computeIfAbsent(origin, k -> new ArrayList<>()).add(statement);
      }
    }
  }

  String write(Element root, List<String> added) {
    boolean exists = root.has("constraints");
    Element section = root.one(exists ? "constraints" : "variables");
    section.children().forEach(this::visit);
    if (!added.isEmpty()) {
      String indent = edits.indentation(section.start());
      String lines =
          added.stream().map(line -> lineEnd + indent + "  " + line).collect(Collectors.joining());
      if (!exists) {
        String outer = lineEnd + indent;
        edits.replace(
            section.end(),
            section.end(),
            outer + "<constraints>" + lines + outer + "</constraints>");
      } else if (text.startsWith("/>", section.end() - 2)) {
        edits.replace(
            section.end() - 2, section.end(), ">" + lines + lineEnd + indent + "</constraints>");
      } else {
        edits.insertLines(
            text.lastIndexOf('<', section.end() - 1), lines.substring(lineEnd.length()));
      }
    }
    return edits.apply();
  }

  private void visit(Element element) {
    if (isGone(element)) {
      edits.cutWithLines(element.start(), element.end());
    } else if (touched.contains(element.start())) {
      edits.replace(element.start(), element.end(), asGroup(element));
    } else {
      element.children().forEach(this::visit);
    }
  }

  /** A group or block goes with its last member, as XCSP3 allows no empty one. */
  private boolean isGone(Element element) {
    if (touched.contains(element.start())) {
      return !kept.containsKey(element.start());
    }
    List<Element> members =
        element.name().equals("block") ? element.children() : element.all("args");
    return !members.isEmpty() && members.stream().allMatch(this::isGone);
  }

  /** A slide cannot leave out a step, so the steps that stay become a group. */
  private String asGroup(Element slide) {
    String outer = lineEnd + edits.indentation(slide.start());
    StringBuilder group = new StringBuilder("<group");
    slide
        .attributes()
        .forEach(
            (key, value) -> {
              if (!key.equals("circular")) {
                group
                    .append(' ')
                    .append(key)
                    .append("=\"")
                    .append(XmlParser.escape(value))
                    .append('"');
              }
            });
    Element template = new Template(slide, "list").element;
    group.append('>').append(outer).append("  ").append(text, template.start(), template.end());
    for (XcspStatement step : kept.getOrDefault(slide.start(), List.of())) {
      group
          .append(outer)
          .append("  <args> ")
          .append(String.join(" ", step.arguments()))
          .append(" </args>");
    }
    return group + outer + "</group>";
  }
}
