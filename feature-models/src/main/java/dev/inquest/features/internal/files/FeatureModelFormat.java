package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.text.XmlPlace;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the formats of feature models share: their options, and what is suspected. */
abstract class FeatureModelFormat implements Format {
  private static final Option SUSPECT_TREE =
      new Option(
          "suspect-tree", "", false, "Feature models: suspect mandatory features and groups too.");

  /** Reads a file into the model, and returns the way to add constraints to it. */
  abstract ModelDocument.Appender parse(Input input, FeatureModel model);

  @Override
  public List<Option> options() {
    return List.of(
        SUSPECT_TREE, Selections.SELECT, Selections.CONFIGURATION, ProductTable.PRODUCTS);
  }

  @Override
  public Optional<String> role(Input input) {
    if (match(input) != Match.NONE) {
      return Optional.empty();
    }
    if (hasRoot(input, "configuration") || input.extension().equals("config")) {
      return Optional.of(Selections.CONFIGURATION.name());
    }
    return ProductTable.mayBe(input) ? Optional.of(ProductTable.PRODUCTS.name()) : Optional.empty();
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    FeatureModel model = new FeatureModel(context);
    ModelDocument.Appender appender = parse(input, model);
    Selections selections = new Selections(model.syntax, context);
    boolean selecting = context.isMain() && selections.readOptions();
    boolean tree = context.isGiven(SUSPECT_TREE);
    if (selecting && (tree || context.isGiven(ProductTable.PRODUCTS))) {
      throw new InputException(
          "with a selection the model is trusted, so its tree and its products play no part",
          "Check the model first, and the selection in a second run.");
    }
    Map<String, FeatureModel.Entry> suspects = new LinkedHashMap<>();
    model.hierarchy.forEach(model.problem::trust);
    for (List<FeatureModel.Entry> entries : List.of(model.constraints, model.relations)) {
      boolean suspected = !selecting && (tree || entries.equals(model.constraints));
      for (FeatureModel.Entry entry : entries) {
        if (suspected
            && (entry.file().equals(input) || context.holdsSuspects(entry.file().name(), true))) {
          model.problem.suspect(entry.sentence());
          suspects.put(entry.sentence().id(), entry);
        } else {
          model.problem.trust(entry.sentence());
        }
      }
    }
    if (selecting) {
      return selections.document(model.problem, input);
    }
    for (String table :
        context.isMain() ? context.values(ProductTable.PRODUCTS) : List.<String>of()) {
      ProductTable.read(context.open(Path.of(table)), model.syntax, context)
          .forEach(model.problem::test);
    }
    String remedy =
        "To suspect mandatory features and groups too, give "
            + Option.mention(SUSPECT_TREE.name())
            + ".";
    return new ModelDocument(model.problem.build(), input, model, suspects, appender, remedy);
  }

  /** Tells whether the first element of an XML file has one of these names. */
  static boolean hasRoot(Input input, String... names) {
    String head = input.head();
    return head.stripLeading().startsWith("<")
        && XmlPlace.in(head).stream()
            .limit(1)
            .map(XmlPlace::name)
            .anyMatch(List.of(names)::contains);
  }
}
