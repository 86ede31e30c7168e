package dev.inquest.features.internal.files;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.features.internal.syntax.FeatureTree;
import dev.inquest.features.internal.syntax.PlainFormulas;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Propositional;
import dev.inquest.text.XmlParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Choices of features, whose repair is a whole product as a FeatureIDE configuration.
 *
 * @param stored false if the choices were typed, so that the subject lies on no disk
 */
record ConfigurationDocument(Dpi<Formula> dpi, Input subject, boolean stored)
    implements Document<Formula> {
  @Override
  public Map<Option, List<String>> optionsToRead(Path repaired) {
    return stored
        ? Map.of()
        : Map.of(
            Selections.SELECT, List.of(), Selections.CONFIGURATION, List.of(repaired.toString()));
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<Formula> added, Path target) {
    if (!stored && target.equals(subject.path())) {
      throw new InputException(
          "the selection lies in no file that could be changed",
          "Name a new file for the configuration.");
    }
    List<Formula> kept =
        Stream.concat(
                dpi.knowledge().stream()
                    .filter(choice -> !removed.contains(choice.id()))
                    .map(Sentence::formula),
                added.stream())
            .toList();
    Map<String, Boolean> manual = new LinkedHashMap<>();
    for (Formula choice : kept) {
      manual.put(
          PlainFormulas.featureOf(choice)
              .orElseThrow(
                  () ->
                      new InputException(
                          "a configuration cannot hold this: " + dpi.syntax().print(choice),
                          "Add it to the model as a constraint.")),
          choice instanceof Formula.Atom);
    }
    Map<String, Boolean> product = product(kept);
    boolean list = isList(target);
    StringBuilder out =
        new StringBuilder(
            list
                ? ""
                : """
                <?xml version="1.0" encoding="UTF-8" standalone="no"?>
                <configuration>
                """);
    product.forEach(
        (feature, present) -> {
          if (!list) {
            out.append(
                    manual.containsKey(feature)
                        ? "\t<feature manual=\""
                        : "\t<feature automatic=\"")
                .append(present ? "selected" : "unselected")
                .append("\" name=\"")
                .append(XmlParser.escape(feature))
                .append("\"/>\n");
          } else if (present) {
            out.append(feature.matches("\\S+") ? feature : '"' + feature + '"').append('\n');
          }
        });
    String text =
        out.append(list ? "" : "</configuration>\n").toString().replace("\n", subject.lineEnd());
    return list ? subject.encode(text) : text.getBytes(StandardCharsets.UTF_8);
  }

  /** A new ending chooses the form. Otherwise the old file's content does. */
  private boolean isList(Path target) {
    for (String ending : List.of(".config", ".xml")) {
      if (target.toString().endsWith(ending) && !subject.path().toString().endsWith(ending)) {
        return ending.equals(".config");
      }
    }
    return stored && !subject.text().stripLeading().startsWith("<");
  }

  /**
   * Returns for each feature, in the order of the tree, whether a product with the choices has it.
   */
  private Map<String, Boolean> product(List<Formula> choices) {
    SentenceTable<Formula> table = new SentenceTable<>(dpi);
    IndexSet all = table.background().union(IndexSet.of(choices.stream().mapToInt(table::number)));
    Map<String, String> values;
    try (Reasoner<Formula> solver = Propositional.newReasoner(table, Cancellation.NEVER)) {
      values = solver.solution(all);
    }
    Syntax<Formula> keys = Propositional.newSyntax();
    Map<String, Boolean> product = new LinkedHashMap<>();
    for (String feature :
        new FeatureTree((FeatureSyntax) dpi.syntax(), table.get(all)).features()) {
      product.put(feature, "true".equals(values.get(keys.print(Formula.atom(feature)))));
    }
    return product;
  }
}
