package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
  @Option(names = "--json", description = "Write the result as JSON.")
  boolean json;

  @Option(names = "--markdown", description = "Write the result as a report for a pull request.")
  boolean markdown;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many may work at once. Results stay the same. Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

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

  OutputFormat format(boolean oneLine) {
    if (json && markdown) {
      throw new InputException("--json and --markdown are both given", "Give one of them.");
    }
    if (markdown) {
      return OutputFormat.MARKDOWN;
    }
    return !json ? OutputFormat.TEXT : oneLine ? OutputFormat.JSON_LINES : OutputFormat.JSON;
  }
}
