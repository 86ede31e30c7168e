package dev.inquest.app.internal.cli;

import dev.inquest.core.Plugin;
import dev.inquest.core.Plugins;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Logic;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.List;

/** The installed plug-ins, by kind. */
public record PluginCatalogue(List<Kind> kinds) {
  /**
   * The plug-ins of one kind, by priority.
   *
   * @param key the name of its JSON field
   * @param usage how the user chooses one
   */
  public record Kind(String key, String title, String usage, List<Item> items) {}

  /** One plug-in. */
  public record Item(String name, String description) {}

  private record Service(Class<? extends Plugin> type, String key, String title, String usage) {
    Kind in(Plugins plugins) {
      List<Item> items =
          plugins.all(type).stream()
              .map(plugin -> new Item(plugin.name(), plugin.description()))
              .toList();
      return new Kind(key, title, usage, items);
    }
  }

  private static final List<Service> SERVICES =
      List.of(
          new Service(Logic.class, "logics", "Logics", "'logic:' in a .dpi file"),
          new Service(Format.class, "formats", "Formats", "--input-format"),
          new Service(ReasonerProvider.class, "reasoners", "Reasoners", "--reasoner"),
          new Service(DiagnosisEngine.class, "engines", "Engines", "--engine"),
          new Service(
              ConflictFinder.class, "conflictFinders", "Conflict finders", "--conflict-finder"),
          new Service(QuestionSource.class, "questions", "Kinds of question", "--questions"),
          new Service(QuerySelectionMeasure.class, "measures", "Measures", "--measure"),
          new Service(QueryCostMeasure.class, "costMeasures", "Cost measures", "--cost"));

  /** Returns the full names of the interfaces that a plug-in can implement. */
  public static List<String> interfaces() {
    return SERVICES.stream().map(service -> service.type().getName()).toList();
  }

  public static PluginCatalogue of(Plugins plugins) {
    return new PluginCatalogue(SERVICES.stream().map(service -> service.in(plugins)).toList());
  }
}
