package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import java.util.ArrayList;
import java.util.List;

/** Turns blocks, groups and slides into a flat list of statements. */
final class Unfolder {

  private final ArrayShapes shapes;
  private final UnfoldingLimit budget;
  private final boolean whole;
  private final List<XcspStatement> statements = new ArrayList<>();
  private int position;

  private Unfolder(ArrayShapes shapes, UnfoldingLimit budget, boolean whole) {
    this.budget = budget;
    this.shapes = shapes;
    this.whole = whole;
  }

  /** Unfolds {@code <constraints>}; with {@code whole}, a group or slide stays one statement. */
  static List<XcspStatement> unfold(
      Element constraints, ArrayShapes shapes, UnfoldingLimit budget, boolean whole) {
    Unfolder unfolder = new Unfolder(shapes, budget, whole);
    unfolder.block(constraints, "");
    return unfolder.statements;
  }

  private void block(Element block, String outerNote) {
    block.allowOnlyChildren();
    for (Element child : block.children()) {
      String note = child.attribute("note", outerNote);
      try {
        switch (child.name()) {
          case "block" -> block(child, note);
          case "group" -> group(child, note);
          case "slide" -> slide(child, note);
          default ->
              statements.add(
                  new XcspStatement(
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

  private void group(Element group, String note) {
    group.allowOnlyChildren();
    Template template = new Template(group, "args");
    List<XcspStatement> members = new ArrayList<>();
    for (Element args : group.all("args")) {
      args.allow("");
      try {
        Element instance = template.fill(shapes.words(args.text()), budget);
        members.add(
            new XcspStatement(
                args.attribute("id", nextId(group, members.size())),
                args,
                List.of(instance),
                args.attribute("note", template.element.attribute("note", note)),
                List.of()));
      } catch (InputException e) {
        throw e.at(args.source());
      }
    }
    add(group, members, note);
  }

  private void slide(Element slide, String note) {
    slide.allowOnlyChildren("@circular");
    Template template = new Template(slide, "list");
    List<Window> windows = windows(slide, template);
    int steps = windows.get(0).steps();
    budget.spend(steps * windows.stream().mapToLong(Window::width).sum());
    List<XcspStatement> members = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      List<String> arguments = new ArrayList<>();
      for (Window window : windows) {
        arguments.addAll(window.at(step));
      }
      members.add(
          new XcspStatement(
              nextId(slide, step),
              slide,
              List.of(template.fill(arguments, budget)),
              note,
              arguments));
    }
    add(slide, members, note);
  }

  private List<Window> windows(Element slide, Template template) {
    List<Element> lists = slide.all("list");
    List<Window> windows = new ArrayList<>();
    for (Element list : lists) {
      list.allow("@offset @collect");
      windows.add(
          new Window(
              shapes.words(list.text()),
              list.number("collect", lists.size() == 1 ? template.numbered : 1),
              list.number("offset", 1),
              slide.flag("circular", false)));
    }
    List<Integer> steps = windows.stream().map(Window::steps).toList();
    // The first list sets the number of steps. Tools disagree on whether a shorter one wraps.
    if (steps.stream().anyMatch(count -> count < steps.get(0))) {
      throw slide.error(
          "the lists of <slide> last for " + steps + " steps", "Make them last equally long.");
    }
    return windows;
  }

  private String nextId(Element parent, int index) {
    position++;
    String id = parent.attribute("id", "");
    return id.isEmpty() ? String.valueOf(position) : id + "[" + index + "]";
  }

  private void add(Element parent, List<XcspStatement> members, String note) {
    if (whole) {
      statements.add(
          new XcspStatement(
              parent.attribute("id", members.get(0).id()),
              parent,
              members.stream().map(m -> m.instances().get(0)).toList(),
              note,
              List.of()));
    } else {
      statements.addAll(members);
    }
  }
}
