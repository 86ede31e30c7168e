package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Turns blocks, groups and slides into a flat list of statements. */
final class Unfolder {
  private static final Pattern PARAMETER = Pattern.compile("%(\\d+|\\.\\.\\.)");

  private final Shapes shapes;
  private final boolean whole;
  private final List<Statement> statements = new ArrayList<>();
  private int position;

  private Unfolder(Shapes shapes, boolean whole) {
    this.shapes = shapes;
    this.whole = whole;
  }

  /** Unfolds {@code <constraints>}; with {@code whole}, a group or slide stays one statement. */
  static List<Statement> unfold(Element constraints, Shapes shapes, boolean whole) {
    Unfolder unfolder = new Unfolder(shapes, whole);
    unfolder.block(constraints, "");
    return unfolder.statements;
  }

  private void block(Element block, String outerNote) {
    refuseExtras(block, List.of());
    for (Element child : block.children()) {
      String note = child.attribute("note", outerNote);
      try {
        switch (child.name()) {
          case "block" -> block(child, note);
          case "group" -> group(child, note);
          case "slide" -> slide(child, note);
          default ->
              statements.add(
                  new Statement(
                      child.attribute("id", String.valueOf(++position)),
                      child,
                      List.of(child),
                      note,
                      List.of()));
        }
      } catch (InputException e) {
        throw e.at(child.source());
      }
    }
  }

  private static void refuseExtras(Element element, List<String> attributes) {
    element.allowAttributes("", attributes);
    if (!element.text().isEmpty()) {
      throw Notation.malformed(element.text(), "an element").at(element.source());
    }
  }

  private void group(Element group, String note) {
    refuseExtras(group, List.of());
    Element template = template(group, "args");
    int named = namedParameters(template);
    List<Statement> members = new ArrayList<>();
    for (Element args : group.all("args")) {
      args.allow("");
      try {
        Element instance = fill(template, named, shapes.words(args.text()));
        members.add(
            new Statement(
                args.attribute("id", nextId(group, members.size())),
                args,
                List.of(instance),
                args.attribute("note", template.attribute("note", note)),
                List.of()));
      } catch (InputException e) {
        throw e.at(args.source());
      }
    }
    add(group, members, note);
  }

  private void slide(Element slide, String note) {
    refuseExtras(slide, List.of("@circular"));
    Element template = template(slide, "list");
    int named = namedParameters(template);
    List<Element> lists = slide.all("list");
    List<List<List<String>>> windows = new ArrayList<>();
    for (Element list : lists) {
      list.allow("@offset @collect");
      int width = list.number("collect", lists.size() == 1 ? named : 1);
      windows.add(
          windows(
              shapes.words(list.text()),
              width,
              list.number("offset", 1),
              slide.flag("circular", false)));
    }
    List<Statement> members = new ArrayList<>();
    int steps = windows.stream().mapToInt(List::size).min().orElseThrow();
    for (int step = 0; step < steps; step++) {
      List<String> arguments = new ArrayList<>();
      for (List<List<String>> ofList : windows) {
        arguments.addAll(ofList.get(step));
      }
      members.add(
          new Statement(
              nextId(slide, step),
              slide,
              List.of(fill(template, named, arguments)),
              note,
              arguments));
    }
    add(slide, members, note);
  }

  private static List<List<String>> windows(
      List<String> list, int width, int offset, boolean circular) {
    if (width < 1 || offset < 1 || width > list.size()) {
      throw new InputException(
          "a slide cannot take "
              + width
              + " of "
              + list.size()
              + " variables in steps of "
              + offset,
          "Give 'collect' and 'offset' values from 1 to the length of the list.");
    }
    List<List<String>> windows = new ArrayList<>();
    for (long at = 0; at + (circular ? 1 : width) <= list.size(); at += offset) {
      windows.add(
          LongStream.range(at, at + width)
              .mapToObj(i -> list.get((int) (i % list.size())))
              .toList());
    }
    return windows;
  }

  private String nextId(Element parent, int index) {
    position++;
    String id = parent.attribute("id", "");
    return id.isEmpty() ? String.valueOf(position) : id + "[" + index + "]";
  }

  private void add(Element parent, List<Statement> members, String note) {
    if (whole) {
      statements.add(
          new Statement(
              parent.attribute("id", members.get(0).id()),
              parent,
              members.stream().map(m -> m.instances().get(0)).toList(),
              note,
              List.of()));
    } else {
      statements.addAll(members);
    }
  }

  /** Returns the one child that is not among those that feed it. */
  static Element template(Element parent, String feeder) {
    List<Element> others =
        parent.children().stream().filter(c -> !c.name().equals(feeder)).toList();
    if (others.size() != 1 || !parent.has(feeder)) {
      throw parent.error(
          "<" + parent.name() + "> needs one constraint and at least one <" + feeder + ">",
          "Add what is missing, or remove what is too much.");
    }
    return others.get(0);
  }

  private static int namedParameters(Element template) {
    return template
        .tree()
        .filter(e -> e.text().contains("%"))
        .flatMap(e -> PARAMETER.matcher(e.text()).results())
        .map(found -> found.group(1))
        .filter(name -> !name.equals("..."))
        .mapToInt(name -> Notation.integer(name) + 1)
        .max()
        .orElse(0);
  }

  private static Element fill(Element template, int named, List<String> arguments) {
    if (arguments.size() < named
        || (arguments.size() > named
            && template.tree().noneMatch(e -> e.text().contains("%...")))) {
      throw new InputException(
          arguments.size() + " arguments are given for " + named + " parameters",
          "Give one argument for each of %0, %1 and so on.");
    }
    return template.map(
        text ->
            text.indexOf('%') < 0
                ? text
                : PARAMETER
                    .matcher(text)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                found.group(1).equals("...")
                                    ? String.join(
                                        isInBrackets(text, found.start()) ? "," : " ",
                                        arguments.subList(named, arguments.size()))
                                    : arguments.get(Notation.integer(found.group(1))))));
  }

  private static boolean isInBrackets(String text, int at) {
    return text.substring(0, at).chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
  }
}
