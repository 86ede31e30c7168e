package dev.inquest.app.internal.cli;

import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.render.Markdown;
import dev.inquest.workflow.internal.render.Prose;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Lists the logics, formats, reasoners, engines and measures.")
final class PluginsCommand implements Action {
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public int run(Environment environment) {
    List<PluginCatalogue.Kind> kinds = PluginCatalogue.of(environment.plugins()).kinds();
    OutputFormat format = common.format(false);
    environment.plugins().warnings().forEach(new Output(format, environment.streams())::warn);
    PrintWriter out = environment.streams().out();
    switch (format) {
      case MARKDOWN -> out.print(markdown(kinds));
      case JSON, JSON_LINES -> out.println(json(kinds).text(true));
      default -> text(kinds, out);
    }
    return ExitCode.DONE;
  }

  private static void text(List<PluginCatalogue.Kind> kinds, PrintWriter out) {
    int width =
        kinds.stream()
            .flatMap(k -> k.items().stream())
            .mapToInt(i -> i.name().length())
            .max()
            .orElse(1);
    for (PluginCatalogue.Kind kind : kinds) {
      out.println(kind.title() + " (" + kind.usage() + ")");
      for (PluginCatalogue.Item item : kind.items()) {
        String row = ("  %-" + width + "s  %s").formatted(item.name(), item.description());
        out.println(Prose.printable(row.stripTrailing()));
      }
      out.println();
    }
    out.println("Add more with --plugin JAR, on any command.");
  }

  private static Markdown markdown(List<PluginCatalogue.Kind> kinds) {
    Markdown page = new Markdown().block("## Inquest: plug-ins");
    for (PluginCatalogue.Kind kind : kinds) {
      page.block("### " + kind.title() + " (" + Markdown.code(kind.usage()) + ")");
      page.bullets(kind.items().stream().map(PluginsCommand::bullet).toList());
    }
    return page;
  }

  private static String bullet(PluginCatalogue.Item item) {
    String name = "**" + Markdown.code(item.name()) + "**";
    return item.description().isEmpty() ? name : name + ": " + Markdown.code(item.description());
  }

  private static JsonObject json(List<PluginCatalogue.Kind> kinds) {
    JsonObject json = JsonObject.document().put("status", "ok");
    kinds.forEach(k -> json.put(k.key(), k.items().stream().map(PluginsCommand::json).toList()));
    return json;
  }

  private static JsonObject json(PluginCatalogue.Item item) {
    return new JsonObject().put("name", item.name()).put("description", item.description());
  }
}
