package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.features.internal.syntax.UvlConstraints;
import dev.inquest.features.internal.syntax.UvlText;
import dev.inquest.sat.Formula;
import dev.inquest.text.TextEdits;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import uvl.UVLJavaParser;
import uvl.UVLJavaParser.ConstraintContext;
import uvl.UVLJavaParser.ConstraintLineContext;
import uvl.UVLJavaParser.FeatureContext;
import uvl.UVLJavaParser.GroupContext;

/** Changes the lines of a UVL file, whose features the problem knows with a prefix. */
record UvlEditor(UvlFile file, String prefix, FeatureSyntax syntax)
    implements ModelDocument.Appender {
  /** Returns a prefix as it is typed. */
  static String spelling(String prefix) {
    return prefix.isEmpty()
        ? ""
        : Stream.of(prefix.split("\\."))
            .map(part -> UvlConstraints.quoted(part) + ".")
            .collect(Collectors.joining());
  }

  List<ConstraintLineContext> lines() {
    return file.rules.constraints() == null ? List.of() : file.rules.constraints().constraintLine();
  }

  private int start(ParserRuleContext rule) {
    return file.text.start(rule.getStart());
  }

  private int end(ParserRuleContext rule) {
    return file.text.end(rule.getStop());
  }

  private String print(Formula constraint) {
    return UvlConstraints.print(
        constraint,
        name -> {
          if (!name.startsWith(prefix)) {
            throw new InputException(
                file.input.line(0),
                "this submodel cannot speak of '" + name + "'",
                "Remove the constraint here, and add the new one to the model that imports it.");
          }
          return syntax.features().typed(name).substring(spelling(prefix).length());
        });
  }

  BiConsumer<List<Formula>, FeatureModel.Change> constraint(ConstraintContext rule) {
    return (with, change) -> {
      TextEdits edits = change.edits();
      UvlText.Line line = file.text.line(rule);
      if (with.isEmpty()) {
        edits.cutWithLines(line.start(), line.end());
      } else {
        String below = edits.lineEnd() + line.margin();
        edits.replace(
            start(rule),
            end(rule),
            with.stream().map(this::print).collect(Collectors.joining(below)));
      }
    };
  }

  /** Edits a constraint among a feature's attributes. A removed item takes one comma along. */
  BiConsumer<List<Formula>, FeatureModel.Change> attribute(
      ConstraintContext rule, ParserRuleContext item) {
    return (with, change) -> {
      if (!with.isEmpty()) {
        change.edits().replace(start(rule), end(rule), print(Formula.and(with)));
        return;
      }
      TextEdits edits = change.edits();
      List<ParseTree> list = item.getParent().children;
      int at = list.indexOf(item);
      Token before = ((TerminalNode) list.get(at - 1)).getSymbol();
      Token after = ((TerminalNode) list.get(at + 1)).getSymbol();
      if (before.getType() == UVLJavaParser.COMMA
          && edits.startOfEditOver(file.text.start(before)).isEmpty()) {
        edits.replace(file.text.start(before), end(item), "");
      } else {
        boolean comma = after.getType() == UVLJavaParser.COMMA;
        edits.replace(start(item), comma ? file.text.end(after) : end(item), "");
      }
    };
  }

  /**
   * Makes one member of a mandatory group optional where it stands, as a feature may have many
   * groups.
   */
  Consumer<FeatureModel.Change> optional(
      GroupContext group,
      List<FeatureContext> members,
      String parent,
      List<String> names,
      int member) {
    return change -> {
      TextEdits edits = change.edits();
      IntPredicate stays =
          i ->
              !change
                  .removed()
                  .contains(
                      TreeRelation.of(TreeRelation.Kind.MANDATORY, parent, names.get(i)).formula());
      String margin = file.text.line(group).margin();
      if (member == 0) {
        rename(group, "optional", edits);
      } else if (stays.test(member - 1)) {
        edits.insertLines(file.text.line(members.get(member)).start(), margin + "optional");
      }
      if (member + 1 < members.size() && stays.test(member + 1)) {
        edits.insertLines(file.text.line(members.get(member + 1)).start(), margin + "mandatory");
      }
    };
  }

  FeatureModel.GroupEditor group(GroupContext group, int size) {
    return (least, most, edits) -> {
      String keyword =
          least == 1 && most == 1
              ? "alternative"
              : least > 1 || most < size
                  ? "[" + least + ".." + most + "]"
                  : least == 1 ? "or" : "optional";
      rename(group, keyword, edits);
      return true;
    };
  }

  private void rename(GroupContext group, String keyword, TextEdits edits) {
    edits.replace(start(group), file.text.end(group.getStart()), keyword);
  }

  @Override
  public String finish(String text) {
    TextEdits edits = new TextEdits(text, "");
    new UvlText(text, offset -> file.input.line(0))
        .emptyConstraints()
        .ifPresent(header -> edits.cutWithLines(header.start(), header.end()));
    return edits.apply();
  }

  @Override
  public void append(List<Formula> constraints, TextEdits edits) {
    String margin =
        file.text
            .line(lines().isEmpty() ? file.rules.features().feature() : lines().get(0))
            .margin();
    boolean hasHeader = !lines().isEmpty() || file.text.emptyConstraints().isPresent();
    edits.insertLines(
        file.input.text().length(),
        constraints.stream()
            .map(constraint -> margin + print(constraint))
            .collect(Collectors.joining("\n", hasHeader ? "" : "\nconstraints\n", "")));
  }
}
