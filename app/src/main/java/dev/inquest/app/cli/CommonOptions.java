package dev.inquest.app.cli;

import dev.inquest.app.render.JsonRenderer;
import dev.inquest.app.render.Renderer;
import dev.inquest.app.render.TextRenderer;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
  @Option(names = "--json", description = "Write the result as JSON.")
  boolean json;

  /** Read by {@link PluginJars}, before the others. */
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add the plug-ins of a jar. Repeatable.")
  List<String> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Renderer renderer(PrintWriter out, boolean oneLine) {
    return json ? new JsonRenderer(out, oneLine) : new TextRenderer(out);
  }
}
