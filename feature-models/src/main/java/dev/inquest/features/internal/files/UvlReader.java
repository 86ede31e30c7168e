package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.features.internal.syntax.UvlConstraints;
import dev.inquest.features.internal.syntax.UvlText;
import dev.inquest.sat.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import uvl.UVLJavaParser;
import uvl.UVLJavaParser.AttributeContext;
import uvl.UVLJavaParser.ConstraintContext;
import uvl.UVLJavaParser.ConstraintLineContext;
import uvl.UVLJavaParser.FeatureContext;
import uvl.UVLJavaParser.GroupContext;
import uvl.UVLJavaParser.GroupSpecContext;

/** Reads one use of a UVL file: the main one, or a submodel, whose names get its alias in front. */
final class UvlReader {
  private static final Pattern BOUNDS = Pattern.compile("\\[(\\d{1,9})(?:\\.\\.(\\d{1,9}|\\*))?]");

  private record Bounds(int least, int most) {}

  private final FeatureModel model;
  private final UvlFile file;
  private final UvlText text;
  private final String prefix;
  private final UvlEditor editor;

  /** Features that a product may have several times, each time with other children. */
  private final Set<String> inCopies;

  private final Map<String, UvlReader> submodels = new LinkedHashMap<>();

  /** The constraints in attributes, each with the item of a list that it is. */
  private final Map<ConstraintContext, ParserRuleContext> attached = new LinkedHashMap<>();

  private UvlReader(FeatureModel model, UvlFile file, String prefix, Set<String> inCopies) {
    this.model = model;
    this.file = file;
    this.prefix = prefix;
    this.inCopies = inCopies;
    text = file.text;
    editor = new UvlEditor(file, prefix, model.syntax);
  }

  static ModelDocument.Appender read(Input input, FeatureModel model) {
    UvlReader main = new UvlReader(model, UvlFile.read(input, model.context), "", new HashSet<>());
    main.feature(main.file.rules.features().feature(), "", false, false);
    main.constraints();
    return main.editor;
  }

  private String feature(FeatureContext rule, String parent, boolean optional, boolean copied) {
    Source source = text.source(rule);
    boolean copies = copied || (rule.featureCardinality() != null && copies(rule).most > 1);
    if (rule.featureCardinality() != null && !copies(rule).equals(new Bounds(1, 1))) {
      model.omit(
          source,
          "The cardinality of the feature '"
              + text.name(rule.reference())
              + "' is left out"
              + (copies ? ", and so are the upper bounds of the groups below it." : "."));
    }
    String name = declare(rule, parent, optional, copied, copies);
    if (rule.attributes() != null) {
      rule.attributes().attribute().forEach(this::attach);
    }
    for (GroupContext group : rule.group()) {
      group(group, name, copies);
    }
    return name;
  }

  private Bounds copies(FeatureContext rule) {
    Bounds bounds = bounds(rule.featureCardinality().CARDINALITY().getText(), text.source(rule));
    FeatureModel.checkBounds(bounds.least, bounds.most, Integer.MAX_VALUE, text.source(rule));
    return bounds;
  }

  private String declare(
      FeatureContext rule, String parent, boolean optional, boolean copied, boolean copies) {
    Source source = text.source(rule);
    String own = text.name(rule.reference());
    int parts = rule.reference().id().size();
    if (parts == 1) {
      String spelling = UvlEditor.spelling(prefix) + UvlConstraints.quoted(own);
      String name =
          FeatureModel.at(source, () -> model.syntax.features().declare(prefix + own, spelling));
      model.place(name, parent, optional, source);
      if (copied) {
        inCopies.add(name);
      }
      return name;
    }
    String root = text.written(rule.reference().id(parts - 1)).replace("\"", "");
    String alias = own.substring(0, own.length() - root.length() - 1);
    UvlFile imported = file.imports.get(alias);
    if (imported == null) {
      throw InputException.unknown("import", alias, file.imports.keySet()).at(source);
    }
    FeatureContext top = imported.rules.features().feature();
    if (!imported.text.name(top.reference()).equals(root)) {
      throw new InputException(
          source,
          "'" + root + "' is not the root of " + imported.input.name(),
          "A submodel joins the tree by its root: "
              + alias
              + "."
              + imported.text.name(top.reference())
              + ".");
    }
    UvlReader submodel = new UvlReader(model, imported, prefix + alias + ".", inCopies);
    if (submodels.putIfAbsent(alias, submodel) != null) {
      throw new InputException(
          source,
          "the submodel '" + alias + "' is in the tree twice",
          "Import it a second time, under another name.");
    }
    return submodel.feature(top, parent, optional, copies);
  }

  private void attach(AttributeContext attribute) {
    if (attribute.constraintAttribute()
        instanceof UVLJavaParser.SingleConstraintAttributeContext one) {
      attached.put(one.constraint(), attribute);
    } else if (attribute.constraintAttribute()
        instanceof UVLJavaParser.ListConstraintAttributeContext list) {
      list.constraintList()
          .constraint()
          .forEach(constraint -> attached.put(constraint, constraint));
    } else if (attribute.valueAttribute().value() != null
        && attribute.valueAttribute().value().attributes() != null) {
      attribute.valueAttribute().value().attributes().attribute().forEach(this::attach);
    }
  }

  private void group(GroupContext rule, String parent, boolean copied) {
    Source source = text.source(rule);
    String keyword = rule.getStart().getText();
    List<FeatureContext> members = rule.getRuleContext(GroupSpecContext.class, 0).feature();
    List<String> names = new ArrayList<>();
    for (FeatureContext member : members) {
      names.add(feature(member, parent, keyword.equals("optional"), copied));
    }
    if (keyword.equals("mandatory")) {
      for (int i = 0; i < names.size(); i++) {
        FeatureContext member = members.get(i);
        if (member.featureCardinality() == null || copies(member).least > 0) {
          model.mandatory(
              names.get(i),
              parent,
              file.input,
              text.source(member),
              editor.optional(rule, members, parent, names, i));
          model.noteUse(model.relations, member);
        }
      }
    } else if (!keyword.equals("optional")) {
      Bounds bounds =
          switch (keyword) {
            case "or" -> new Bounds(1, Integer.MAX_VALUE);
            case "alternative" -> new Bounds(1, 1);
            default -> bounds(keyword, source);
          };
      // The copies of one member may be enough for the lower bound.
      boolean counted =
          members.stream()
              .allMatch(member -> member.featureCardinality() == null || copies(member).most <= 1);
      FeatureModel.checkBounds(
          bounds.least, bounds.most, counted ? names.size() : Integer.MAX_VALUE, source);
      int before = model.relations.size();
      model.group(
          TreeRelation.group(
              parent,
              names,
              counted ? bounds.least : Math.min(1, bounds.least),
              copied ? names.size() : bounds.most),
          file.input,
          source,
          editor.group(rule, names.size()));
      if (model.relations.size() > before) {
        model.noteUse(model.relations, rule);
      }
    }
  }

  private static Bounds bounds(String written, Source source) {
    Matcher bounds = BOUNDS.matcher(written);
    if (!bounds.matches()) {
      throw new InputException(
          source,
          "the cardinality " + written + " is impossible",
          "Write [n], [n..m] or [n..*], with numbers from 0.");
    }
    String most = Objects.requireNonNullElse(bounds.group(2), bounds.group(1));
    return new Bounds(
        Integer.parseInt(bounds.group(1)),
        most.equals("*") ? Integer.MAX_VALUE : Integer.parseInt(most));
  }

  /** They are read once the whole tree is known. */
  private void constraints() {
    int number = 0;
    for (ConstraintLineContext line : editor.lines()) {
      constraint(++number, line.constraint(), editor.constraint(line.constraint()));
    }
    for (Map.Entry<ConstraintContext, ParserRuleContext> one : attached.entrySet()) {
      constraint(++number, one.getKey(), editor.attribute(one.getKey(), one.getValue()));
    }
    submodels.values().forEach(UvlReader::constraints);
    for (String alias : file.imports.keySet()) {
      if (!submodels.containsKey(alias)) {
        model.context.warn(
            text.source(file.rules.imports()),
            "the submodel '" + alias + "' is not in the tree, so it plays no part.");
      }
    }
  }

  private void constraint(
      int number, ConstraintContext rule, BiConsumer<List<Formula>, FeatureModel.Change> replace) {
    Source source = text.source(rule);
    Optional<Formula> formula =
        FeatureModel.at(
            source, () -> UvlConstraints.read(rule, text, name -> model.feature(prefix + name)));
    if (formula.isEmpty()
        || (!inCopies.isEmpty()
            && !Collections.disjoint(inCopies, model.syntax.mentions(formula.get())))) {
      model.omit(
          source,
          "This constraint is left out, as it is "
              + (formula.isEmpty() ? "arithmetic: " : "about a feature that may have copies: ")
              + text.written(rule));
      return;
    }
    Sentence<Formula> sentence = Sentence.of(prefix + number, formula.get(), source);
    // The names of a submodel are shown as they are typed, with its alias.
    model.constraint(
        prefix.isEmpty() ? sentence.writtenAs(text.written(rule)) : sentence, file.input, replace);
    model.noteUse(model.constraints, rule);
  }
}
