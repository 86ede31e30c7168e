package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.features.internal.syntax.PlainFormulas;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.sat.Formula;
import dev.inquest.text.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** The XML in which FeatureIDE keeps a model. */
public final class FeatureIdeFormat extends FeatureModelFormat {
  private static final Set<String> FEATURES = Set.of("and", "or", "alt", "feature");
  private static final Set<String> NOTES =
      Set.of("description", "graphics", "property", "attribute", "tags", "calculations");

  @Override
  public String name() {
    return "featureide";
  }

  @Override
  public String description() {
    return "Feature models in FeatureIDE's XML.";
  }

  @Override
  public Match match(Input input) {
    return hasRoot(input, "featureModel", "extendedFeatureModel") ? Match.BY_CONTENT : Match.NONE;
  }

  @Override
  ModelDocument.Appender parse(Input input, FeatureModel model) {
    XmlElement top = XmlElement.read(input, input.text()).get(0);
    List<XmlElement> roots =
        named(top, "struct").flatMap(struct -> members(struct, input).stream()).toList();
    if (roots.size() != 1) {
      throw new InputException(
          input.line(roots.isEmpty() ? top.line() : roots.get(1).line()),
          "the model has " + roots.size() + " root features",
          "Put exactly one feature directly in <struct>.");
    }
    model.syntax.forbidCardinalities();
    feature(roots.get(0), "", false, input, model);
    int number = 0;
    for (XmlElement rule :
        named(top, "constraints").flatMap(list -> content(list).stream()).toList()) {
      Source source = input.line(rule.line());
      if (!rule.name().equals("rule") || content(rule).size() != 1) {
        throw new InputException(
            source,
            "this is no <rule> with one formula",
            "Put each formula in a <rule> of its own.");
      }
      XmlElement body = content(rule).get(0);
      model.constraint(
          Sentence.of(String.valueOf(++number), formula(body, 0, input, model), source),
          input,
          (with, change) -> FeatureIdeEditor.replace(rule, body, with, change.edits()));
    }
    model.problem.comments(descriptions(top, input));
    return (constraints, edits) -> FeatureIdeEditor.append(top, constraints, edits);
  }

  private static Stream<XmlElement> named(XmlElement parent, String name) {
    return parent.children().stream().filter(child -> child.name().equals(name));
  }

  private static List<XmlElement> content(XmlElement parent) {
    return parent.children().stream().filter(child -> !NOTES.contains(child.name())).toList();
  }

  private static Function<Source, String> descriptions(XmlElement top, Input input) {
    Map<Source, String> byPlace = new HashMap<>();
    named(top, "constraints")
        .flatMap(list -> list.children().stream())
        // Rules on one line could not be told apart.
        .forEach(rule -> byPlace.merge(input.line(rule.line()), description(rule), (a, b) -> ""));
    return place -> byPlace.getOrDefault(place, "");
  }

  private static String description(XmlElement element) {
    return element
        .child("description")
        .map(note -> note.text().strip().replaceAll("\\s+", " "))
        .orElse("");
  }

  private static List<XmlElement> members(XmlElement parent, Input input) {
    List<XmlElement> members = content(parent);
    for (XmlElement member : members) {
      if (!FEATURES.contains(member.name())) {
        throw InputException.unknown("kind of feature", member.name(), new TreeSet<>(FEATURES))
            .at(input.line(member.line()));
      }
    }
    return members;
  }

  private static String feature(
      XmlElement element, String parent, boolean optional, Input input, FeatureModel model) {
    Source source = input.line(element.line());
    String name =
        FeatureModel.at(
            source,
            () -> model.syntax.features().declare(element.attributes().getOrDefault("name", "")));
    model.place(name, parent, optional, source);
    model.syntax.features().describe(name, description(element));
    boolean grouped = element.name().equals("or") || element.name().equals("alt");
    List<XmlElement> members = members(element, input);
    List<String> names = new ArrayList<>();
    for (XmlElement member : members) {
      boolean mandatory = !grouped && "true".equalsIgnoreCase(member.attributes().get("mandatory"));
      String child = feature(member, name, !grouped && !mandatory, input, model);
      names.add(child);
      if (mandatory) {
        model.mandatory(
            child,
            name,
            input,
            input.line(member.line()),
            change -> FeatureIdeEditor.makeOptional(member, change.edits()));
      }
    }
    if (grouped && !names.isEmpty()) {
      model.group(
          TreeRelation.group(name, names, 1, element.name().equals("alt") ? 1 : names.size()),
          input,
          source,
          (least, most, edits) -> FeatureIdeEditor.bound(element, members, least, most, edits));
    }
    return name;
  }

  private static boolean isLiteral(XmlElement element) {
    return (element.name().equals("not") ? element.children() : List.of(element))
        .stream().allMatch(operand -> operand.name().equals("var"));
  }

  private static Formula formula(XmlElement element, int depth, Input input, FeatureModel model) {
    Source source = input.line(element.line());
    if (depth > PlainFormulas.DEEPEST) {
      throw PlainFormulas.tooDeep().at(source);
    }
    if (element.name().equals("var")) {
      // A name may end in a space, and a hand may have added some.
      String name = model.syntax.knows(element.text()) ? element.text() : element.text().strip();
      return Formula.atom(FeatureModel.at(source, () -> model.feature(name)));
    }
    // Its operands are repeated for each pair, which nesting would multiply.
    if (element.name().equals("atmost1")
        && !element.children().stream().allMatch(FeatureIdeFormat::isLiteral)) {
      throw new InputException(
          source,
          "<atmost1> holds more than features and their negations",
          "Say it with <conj>, <disj> and <not>.");
    }
    List<Formula> operands = new ArrayList<>();
    for (XmlElement operand : element.children()) {
      operands.add(formula(operand, depth + 1, input, model));
    }
    int needed =
        switch (element.name()) {
          case "not" -> 1;
          case "imp", "eq" -> 2;
          case "conj", "disj", "atmost1" -> Math.max(1, operands.size());
          default ->
              throw InputException.unknown(
                      "connective",
                      element.name(),
                      List.of("var", "not", "conj", "disj", "imp", "eq", "atmost1"))
                  .at(source);
        };
    if (operands.size() != needed) {
      throw new InputException(
          source,
          "<" + element.name() + "> holds " + operands.size() + " formulas",
          "Give it " + needed + ".");
    }
    return switch (element.name()) {
      case "not" -> Formula.not(operands.get(0));
      case "imp" -> Formula.implies(operands.get(0), operands.get(1));
      case "eq" -> Formula.iff(operands.get(0), operands.get(1));
      case "conj" -> Formula.and(operands);
      case "disj" -> Formula.or(operands);
      default -> FeatureModel.at(source, () -> PlainFormulas.atMostOne(operands));
    };
  }
}
