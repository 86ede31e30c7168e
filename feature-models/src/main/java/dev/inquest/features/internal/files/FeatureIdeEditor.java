package dev.inquest.features.internal.files;

import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlElement;
import dev.inquest.text.XmlParser;
import dev.inquest.text.XmlPlace;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Changes the elements of a FeatureIDE model. */
final class FeatureIdeEditor {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

  private FeatureIdeEditor() {}

  /** The rule keeps its description, and further formulas get rules of their own. */
  static void replace(XmlElement rule, XmlElement body, List<Formula> with, TextEdits edits) {
    if (with.isEmpty()) {
      edits.cutWithLines(rule.place().start(), rule.place().end());
      return;
    }
    String margin = edits.indentation(rule.place().start());
    String inner = edits.indentation(body.place().start());
    String step = inner.length() > margin.length() ? inner.substring(margin.length()) : "\t";
    edits.replace(
        body.place().start(),
        body.place().end(),
        xml(with.get(0), inner, step).strip().replace("\n", edits.lineEnd()));
    String more = rules(with.subList(1, with.size()), margin, step);
    edits.replace(
        rule.place().end(),
        rule.place().end(),
        ("\n" + more).stripTrailing().replace("\n", edits.lineEnd()));
  }

  static void append(XmlElement top, List<Formula> constraints, TextEdits edits) {
    XmlElement struct = top.child("struct").orElseThrow();
    String margin = edits.indentation(struct.place().start());
    String inner = edits.indentation(struct.children().get(0).place().start());
    String step = inner.length() > margin.length() ? inner.substring(margin.length()) : "\t";
    String rules = rules(constraints, margin + step, step);
    String whole =
        ("<constraints>\n" + rules + margin + "</constraints>").replace("\n", edits.lineEnd());
    XmlPlace list = top.child("constraints").map(XmlElement::place).orElse(null);
    if (list == null) {
      edits.replace(struct.place().end(), struct.place().end(), edits.lineEnd() + margin + whole);
    } else if (list.close() == list.end()) {
      edits.replace(list.start(), list.end(), whole);
    } else {
      edits.insertLines(list.close(), rules);
    }
  }

  private static String rules(List<Formula> constraints, String margin, String step) {
    return constraints.stream()
        .map(constraint -> element("rule", List.of(constraint), margin, step))
        .collect(Collectors.joining());
  }

  private static String xml(Formula formula, String margin, String step) {
    if (formula instanceof Formula.Not not) {
      return element("not", List.of(not.operand()), margin, step);
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return margin + "<var>" + XmlParser.escape(((Formula.Atom) formula).name()) + "</var>\n";
    }
    List<Formula> operands = compound.operands();
    Connective connective = compound.connective();
    if (connective == Connective.AND || connective == Connective.OR) {
      return element(connective == Connective.AND ? "conj" : "disj", operands, margin, step);
    }
    Formula rest =
        operands.size() == 2
            ? operands.get(1)
            : new Formula.Compound(connective, operands.subList(1, operands.size()));
    return element(
        connective == Connective.IFF ? "eq" : "imp", List.of(operands.get(0), rest), margin, step);
  }

  private static String element(String name, List<Formula> content, String margin, String step) {
    return content.stream()
        .map(formula -> xml(formula, margin + step, step))
        .collect(Collectors.joining("", margin + "<" + name + ">\n", margin + "</" + name + ">\n"));
  }

  static void makeOptional(XmlElement feature, TextEdits edits) {
    int start = feature.place().start();
    ATTRIBUTE
        .matcher(feature.place().startTag())
        .results()
        .filter(attribute -> attribute.group(1).equals("mandatory"))
        .forEach(
            attribute -> edits.replace(start + attribute.start(), start + attribute.end(), ""));
  }

  static boolean bound(
      XmlElement group, List<XmlElement> members, int least, int most, TextEdits edits) {
    boolean open = most == members.size();
    if (least > 1 || !(open || (least == 1 && most == 1))) {
      return false;
    }
    String name = least == 0 ? "and" : open ? "or" : "alt";
    XmlPlace place = group.place();
    edits.replace(place.start() + 1, place.start() + 1 + place.name().length(), name);
    edits.replace(place.close() + 2, place.close() + 2 + place.name().length(), name);
    if (least == 0) {
      // In a group the attribute meant nothing, and now it would.
      members.forEach(member -> makeOptional(member, edits));
    }
    return true;
  }
}
