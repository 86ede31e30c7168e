package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.features.internal.syntax.FeatureNames;
import dev.inquest.features.internal.syntax.Indentation;
import dev.inquest.features.internal.syntax.PlainFormulas;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.sat.Formula;
import dev.inquest.text.LineIndex;
import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlElement;
import dev.inquest.text.XmlParser;
import dev.inquest.text.XmlPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and edits SXFM, whose tree and clauses are lines of text inside XML. */
final class SxfmReader {
  private static final Pattern NODE =
      Pattern.compile(
          "(?i)(?::([rmo])(?=\\s)|(r):|:(?!g[\\s(\\[]))\\s*+(.*?)(?:(?<!\\s)\\s++)?(?:\\(([^()]*+)\\))?");
  private static final Pattern GROUP =
      Pattern.compile(
          "(?i):g(?=[\\s(\\[])[^\\[]*+\\[\\s*+(\\d{1,9})\\s*+,\\s*+(\\d{1,9}|\\*|-1)\\s*+]");

  /** A line's content, and where that stands in the file. */
  private record Line(String text, String margin, Source source, int start, int end) {}

  private record Node(Line line, List<Node> children) {}

  private final Input input;
  private final FeatureModel model;
  private final String text;
  private final LineIndex index;
  private final Map<String, String> featureById = new LinkedHashMap<>();
  private final Map<String, String> idByFeature = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<String> labels = new HashSet<>();

  SxfmReader(Input input, FeatureModel model) {
    this.input = input;
    this.model = model;
    text = withoutComments(input.text());
    index = new LineIndex(text);
  }

  /** Blanks them, so that a line of an element's text is a line of the file. */
  private static String withoutComments(String text) {
    StringBuilder blanked = new StringBuilder(text);
    for (int at = text.indexOf("<!--"); at >= 0; at = text.indexOf("<!--", at)) {
      int end = text.indexOf("-->", at);
      if (end < 0) {
        break;
      }
      for (; at < end + 3; at++) {
        blanked.setCharAt(at, "\r\n".indexOf(text.charAt(at)) < 0 ? ' ' : text.charAt(at));
      }
    }
    return blanked.toString();
  }

  ModelDocument.Appender read() {
    XmlElement top = XmlElement.read(input, text).get(0);
    List<Node> roots = tree(lines(top, "feature_tree"));
    if (roots.size() != 1) {
      throw new InputException(
          roots.isEmpty() ? input.line(top.line()) : roots.get(1).line.source,
          "the model has " + roots.size() + " root features",
          "Start <feature_tree> with one line ':r NAME', and indent the others.");
    }
    feature(roots.get(0), "", "r");
    int number = 0;
    for (Line line : lines(top, "constraints")) {
      constraint(++number, line);
    }
    return (constraints, edits) -> {
      String lines = String.join("\n", clauses(constraints).stream().map(this::labelled).toList());
      XmlPlace list = top.child("constraints").map(XmlElement::place).orElse(null);
      if (list != null && list.close() < list.end()) {
        edits.insertLines(list.close(), lines);
      } else {
        edits.insertLines(top.place().close(), "<constraints>\n" + lines + "\n</constraints>");
        if (list != null) {
          edits.cutWithLines(list.start(), list.end());
        }
      }
    };
  }

  private List<Line> lines(XmlElement top, String name) {
    List<Line> lines = new ArrayList<>();
    for (XmlElement section :
        top.children().stream().filter(child -> child.name().equals(name)).toList()) {
      if (!section.children().isEmpty()) {
        throw new InputException(
            input.line(section.children().get(0).line()),
            "<" + name + "> holds an element",
            "Write it as lines of text, with &lt; for <.");
      }
      int from = section.place().start() + section.place().startTag().length();
      int number = index.at(from);
      for (String line : section.text().replace('\u00A0', ' ').lines().toList()) {
        if (!line.isBlank()) {
          int start = Math.min(Math.max(from, index.start(number)), section.place().close());
          String raw =
              text.substring(
                  start,
                  Math.max(start, Math.min(index.start(number + 1), section.place().close())));
          String margin = line.substring(0, line.length() - line.stripLeading().length());
          int end = start + raw.stripTrailing().length();
          lines.add(
              new Line(line.strip(), margin, input.line(number), end - raw.strip().length(), end));
        }
        number++;
      }
    }
    return lines;
  }

  private List<Node> tree(List<Line> lines) {
    Indentation indentation = new Indentation(2 * PlainFormulas.DEEPEST);
    List<List<Node>> open = new ArrayList<>(List.of(new ArrayList<>()));
    for (Line line : lines) {
      int depth = indentation.depth(line.margin, line.source);
      open.subList(depth + 1, open.size()).clear();
      Node node = new Node(line, new ArrayList<>());
      open.get(depth).add(node);
      open.add(node.children);
      Matcher parts = NODE.matcher(line.text);
      if (parts.matches()) {
        Stream.of(parts.group(3), parts.group(4))
            .filter(Objects::nonNull)
            .distinct()
            .forEach(word -> uses.merge(word, 1, Integer::sum));
      }
    }
    return open.get(0);
  }

  /** Reads a feature, whose line must have one of these marks. A space stands for none. */
  private String feature(Node node, String parent, String marks) {
    Line line = node.line;
    Matcher parts = NODE.matcher(line.text);
    String mark =
        parts.matches()
            ? Stream.of(parts.group(1), parts.group(2), " ")
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .toLowerCase(Locale.ROOT)
            : "?";
    if (!marks.contains(mark)) {
      throw new InputException(
          line.source,
          "this line cannot stand here: " + line.text,
          "The root is ':r NAME (ID)'. Under a feature stand ':m', ':o' and ':g [n,m]' lines, and"
              + " under a group ': NAME (ID)'.");
    }
    String label = parts.group(3);
    String id = parts.group(4) == null ? label : parts.group(4).strip();
    // SPLOT makes up ids such as _r_1_2, which tell a reader nothing.
    String shown =
        id.startsWith("_") && !label.isEmpty() && uses.getOrDefault(label, 0) == 1 ? label : id;
    FeatureNames names = model.syntax.features();
    String name = FeatureModel.at(line.source, () -> names.declare(shown));
    model.place(name, parent, mark.equals("o"), line.source);
    if (featureById.putIfAbsent(id, name) != null) {
      throw new InputException(
          line.source, "the id '" + id + "' is used twice", "Rename one of the two.");
    }
    idByFeature.put(name, id);
    names.alias(id, name);
    if (!label.equals(name) && uses.getOrDefault(label, 0) == 1) {
      names.alias(label, name);
    }
    names.describe(name, label.equals(name) ? "" : label);
    if (mark.equals("m")) {
      int at = text.indexOf(':', line.start) + 1;
      model.mandatory(
          name, parent, input, line.source, change -> change.edits().replace(at, at + 1, "o"));
    }
    for (Node child : node.children) {
      Matcher group = GROUP.matcher(child.line.text);
      if (group.matches()) {
        group(child, name, group);
      } else {
        feature(child, name, "mo");
      }
    }
    return name;
  }

  private void group(Node node, String parent, Matcher bounds) {
    List<String> members = new ArrayList<>();
    node.children.forEach(member -> members.add(feature(member, parent, " ")));
    int least = Integer.parseInt(bounds.group(1));
    int most =
        bounds.group(2).matches("\\d+") ? Integer.parseInt(bounds.group(2)) : Integer.MAX_VALUE;
    Line line = node.line;
    FeatureModel.checkBounds(least, most, members.size(), line.source);
    model.group(
        TreeRelation.group(parent, members, least, most),
        input,
        line.source,
        (from, to, edits) -> {
          edits.replace(
              text.lastIndexOf('[', line.end),
              line.end,
              "[" + from + "," + (to == members.size() ? "*" : to) + "]");
          return true;
        });
  }

  private void constraint(int number, Line line) {
    int colon = line.text.indexOf(':');
    labels.add(line.text.substring(0, Math.max(0, colon)).strip());
    String clause = line.text.substring(colon + 1).strip();
    List<Formula> literals = new ArrayList<>();
    for (String literal : clause.replaceAll("\\s++", " ").split("(?i) or ", -1)) {
      String id = literal.replaceFirst("^~ ?", "");
      String feature = featureById.get(id);
      if (feature == null) {
        throw InputException.unknown("feature", id, featureById.keySet()).at(line.source);
      }
      literals.add(Formula.literal(feature, id.equals(literal)));
    }
    Sentence<Formula> sentence =
        Sentence.of(String.valueOf(number), Formula.or(literals), line.source);
    model.syntax.noteWritten(clause, sentence.formula());
    model.constraint(
        sentence.writtenAs(clause),
        input,
        (with, change) -> {
          TextEdits edits = change.edits();
          List<String> clauses = clauses(with);
          if (clauses.isEmpty()) {
            edits.cutWithLines(line.start, line.end);
          } else {
            int start = colon < 0 ? line.start : text.indexOf(':', line.start) + 1;
            edits.replace(
                start,
                line.end,
                clauses.stream()
                    .skip(1)
                    .map(more -> edits.lineEnd() + line.margin + labelled(more))
                    .collect(Collectors.joining("", " " + clauses.get(0), "")));
          }
        });
  }

  private List<String> clauses(List<Formula> constraints) {
    return constraints.stream()
        .flatMap(
            constraint ->
                PlainFormulas.clauses(constraint)
                    .orElseThrow(
                        () ->
                            new InputException(
                                input.line(0),
                                "SXFM has only clauses, and this needs too many: "
                                    + model.syntax.print(constraint),
                                "Say it as a few clauses, joined by ';'."))
                    .stream())
        .map(clause -> clause.stream().map(this::literal).collect(Collectors.joining(" or ")))
        .map(XmlParser::escape)
        .toList();
  }

  private String literal(Formula literal) {
    return (literal instanceof Formula.Not ? "~" : "")
        + idByFeature.get(PlainFormulas.featureOf(literal).orElseThrow());
  }

  /** The label comes from the clause, so that the same repair gives the same file. */
  private String labelled(String clause) {
    String label = "C_" + Integer.toHexString(clause.hashCode());
    while (labels.contains(label)) {
      label += "_";
    }
    return label + ": " + clause;
  }
}
