package dev.inquest.csp.internal.xcsp;

import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a file's text again, with statements cut out and elements put in. */
final class XcspRewriter {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

  private final String text;
  private final String lineEnd;
  private final Map<Integer, List<XcspStatement>> kept = new HashMap<>();
  private final Set<Integer> touched = new HashSet<>();

  /** The new elements, by the start of the one that they replace. */
  private final Map<Integer, List<String>> replacements = new HashMap<>();

  private final TextEdits edits;

  XcspRewriter(
      String text,
      String lineEnd,
      List<XcspStatement> statements,
      Set<String> removed,
      Function<String, List<String>> inPlaceOf) {
    this.text = text;
    this.lineEnd = lineEnd;
    edits = new TextEdits(text, lineEnd);
    for (XcspStatement statement : statements) {
      int origin = statement.origin().start();
      if (removed.contains(statement.id())) {
        touched.add(origin);
        for (String element : inPlaceOf.apply(statement.id())) {
          replacements.computeIfAbsent(origin, k -> new ArrayList<>()).add(element);
        }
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
    boolean gone = isGone(element);
    List<String> fresh = new ArrayList<>(replacements(element, element, gone));
    // A member cannot differ from its group's template, so its replacement follows the group.
    for (Element args : element.all("args")) {
      fresh.addAll(replacements(args, element, gone && fresh.isEmpty()));
    }
    String next = lineEnd + edits.indentation(element.start());
    if (gone && fresh.isEmpty()) {
      edits.cutWithLines(element.start(), element.end());
    } else if (gone) {
      String comments =
          COMMENT
              .matcher(text)
              .region(element.start(), element.end())
              .results()
              .map(comment -> comment.group() + next)
              .collect(Collectors.joining());
      edits.replace(element.start(), element.end(), comments + String.join(next, fresh));
    } else {
      if (touched.contains(element.start())) {
        edits.replace(element.start(), element.end(), asGroup(element));
      } else {
        element.children().forEach(this::visit);
      }
      fresh.forEach(one -> edits.replace(element.end(), element.end(), next + one));
    }
  }

  /**
   * Returns what replaces a statement, with its note and class, or else its group's.
   *
   * @param inheritsId whether the outer element goes, so that its id is free
   */
  private List<String> replacements(Element old, Element outer, boolean inheritsId) {
    if (outer.name().equals("args")) {
      return List.of();
    }
    Map<String, String> remarks = new TreeMap<>(outer.attributes());
    if (!inheritsId) {
      remarks.remove("id");
    }
    if (old.start() != outer.start()) {
      remarks.putAll(old.attributes());
    }
    remarks.keySet().retainAll(Element.REMARKS);
    List<String> marked = new ArrayList<>();
    for (String element : replacements.getOrDefault(old.start(), List.of())) {
      int end = element.indexOf('>');
      marked.add(element.substring(0, end) + attributes(remarks) + element.substring(end));
      remarks.remove("id");
    }
    return marked;
  }

  private static String attributes(Map<String, String> attributes) {
    return attributes.entrySet().stream()
        .filter(attribute -> !attribute.getKey().equals("circular"))
        .map(
            attribute ->
                " " + attribute.getKey() + "=\"" + XmlParser.escape(attribute.getValue()) + '"')
        .collect(Collectors.joining());
  }

  /** A group or block goes with its last member, as XCSP3 allows no empty one. */
  private boolean isGone(Element element) {
    if (touched.contains(element.start())) {
      return !kept.containsKey(element.start());
    }
    boolean block = element.name().equals("block");
    if (block && element.tree().anyMatch(part -> replacements.containsKey(part.start()))) {
      return false;
    }
    List<Element> members = block ? element.children() : element.all("args");
    return !members.isEmpty() && members.stream().allMatch(this::isGone);
  }

  /** A slide cannot leave out a step, so the steps that stay become a group. */
  private String asGroup(Element slide) {
    String outer = lineEnd + edits.indentation(slide.start());
    StringBuilder group = new StringBuilder("<group" + attributes(slide.attributes()));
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
