package dev.inquest.app.internal.cli;

import dev.inquest.core.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the completion script for bash and zsh. The build runs it for the release archive. */
public final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]).toAbsolutePath();
    Files.createDirectories(file.getParent());
    Files.writeString(file, of(Plugins.installed()));
  }

  private static String of(Plugins plugins) {
    Map<String, List<String>> names = new HashMap<>();
    for (PluginCatalogue.Kind kind : PluginCatalogue.of(plugins).kinds()) {
      List<String> all = kind.items().stream().map(PluginCatalogue.Item::name).toList();
      names.put(kind.usage(), all);
      // A study takes several, as in --measures.
      names.put(kind.usage() + "s", all);
    }
    CommandLine parser = CommandLineParser.whole(plugins);
    for (CommandLine subcommand : parser.getSubcommands().values()) {
      CommandSpec command = subcommand.getCommandSpec();
      for (OptionSpec option : List.copyOf(command.options())) {
        command.remove(option);
        command.addOption(withValues(option, names));
      }
    }
    // Offered nothing, zsh completes files itself, which alone lets it go on inside a folder.
    return AutoComplete.bash(parser.getCommandName(), parser)
        .replace("compgen -f ", "[ -n \"${ZSH_VERSION-}\" ] || compgen -f ")
        .replace("\r\n", "\n");
  }

  private static OptionSpec withValues(OptionSpec option, Map<String, List<String>> names) {
    List<String> values = names.get(option.longestName());
    if (values != null) {
      // The script keeps the values in a variable that is named after the label.
      String label = option.longestName().substring("--".length());
      return option.toBuilder().paramLabel(label).completionCandidates(values).build();
    }
    return option.paramLabel().matches("(FILE|JAR|DIR).*")
        ? OptionSpec.builder(option.names()).type(Path.class).hidden(option.hidden()).build()
        : option;
  }
}
