package dev.inquest.features.internal.files;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.sat.Formula;
import dev.inquest.text.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The choices of one configuration, from the command line or from FeatureIDE's files. */
final class Selections {
  static final Option SELECT =
      new Option(
          "select", "A,B,!C", true, "Feature models: trust the model, and suspect these choices.");
  static final Option CONFIGURATION =
      new Option(
          "configuration",
          Option.FILE,
          false,
          "Feature models: take those choices from a FeatureIDE configuration.");

  private static final Pattern ITEM = Pattern.compile("(?:\"[^\"]*+\"|[^,\"])++");

  private final FeatureSyntax syntax;
  private final ReadContext context;
  private final Map<Formula, Sentence<Formula>> choices = new LinkedHashMap<>();
  private final List<Input> files = new ArrayList<>();
  private boolean typed;

  Selections(FeatureSyntax syntax, ReadContext context) {
    this.syntax = syntax;
    this.context = context;
  }

  /** Tells whether there are any. */
  boolean readOptions() {
    context.values(CONFIGURATION).forEach(file -> read(context.open(Path.of(file))));
    for (String list : context.values(SELECT)) {
      typed = true;
      if (list.matches("(?i).*\\.(xml|config)") && !syntax.knows(list)) {
        read(context.open(Path.of(list)));
      } else {
        ITEM.matcher(list).results().forEach(item -> add(item.group(), Source.NONE));
      }
    }
    return typed || !files.isEmpty();
  }

  /**
   * Reads XML, or the older list with a name on each line. What FeatureIDE inferred is no choice.
   */
  void read(Input file) {
    files.add(file);
    String text = file.text();
    if (text.isBlank()) {
      throw new InputException(file.line(0), "the file is empty", "Check that it was saved whole.");
    }
    if (!text.stripLeading().startsWith("<")) {
      int line = 0;
      for (String name : text.lines().toList()) {
        add(name.startsWith("#") ? "" : name, file.line(++line));
      }
      return;
    }
    XmlElement top = XmlElement.read(file, text).get(0);
    if (!top.name().equals("configuration")) {
      throw new InputException(
          file.line(top.line()),
          "this is no configuration",
          "Give a file that starts with <configuration>.");
    }
    for (XmlElement feature : top.children()) {
      Source source = file.line(feature.line());
      String state =
          feature.attributes().getOrDefault("manual", "undefined").toLowerCase(Locale.ROOT);
      List<String> states = List.of("selected", "unselected", "undefined");
      if (!states.contains(state)) {
        throw InputException.unknown("choice", state, states).at(source);
      }
      if (!state.equals("undefined")) {
        add(feature.attributes().getOrDefault("name", ""), state.equals("selected"), source);
      }
    }
  }

  private void add(String item, Source source) {
    String choice = item.strip();
    if (!choice.isEmpty()) {
      boolean wanted = syntax.knows(choice) || !choice.startsWith("!");
      add(wanted ? choice : choice.substring(1).strip(), wanted, source);
    }
  }

  private void add(String name, boolean wanted, Source source) {
    String feature = FeatureModel.at(source, () -> syntax.features().named(name));
    Formula literal = syntax.selection(feature, wanted);
    // The numbers are the constraints' ids.
    String id =
        (wanted ? "" : "!")
            + (feature.matches("\\d+") ? "+" : "")
            + feature.replace("%", "%25").replace(",", "%2C");
    choices.putIfAbsent(literal, Sentence.of(id, literal, source));
  }

  /** Adds the choices to a problem as its suspects. */
  Document<Formula> document(Dpi.Builder<Formula> problem, Input model) {
    choices.values().forEach(problem::suspect);
    Dpi<Formula> dpi = problem.require(Dpi.CONSISTENCY).build();
    if (files.size() == 1
        && choices.values().stream().noneMatch(choice -> choice.source().equals(Source.NONE))) {
      return new ConfigurationDocument(dpi, files.get(0), true);
    }
    Path path = model.path().resolveSibling("selection.xml");
    return new ConfigurationDocument(dpi, new Input(path, model.name(), new byte[0]), false);
  }
}
