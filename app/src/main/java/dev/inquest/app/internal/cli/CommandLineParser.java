package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Builds the parser for one command line. */
@Command(
    name = "inquest",
    customSynopsis = "inquest COMMAND FILE [options]",
    description =
        "%nFinds which sentences of a faulty model are wrong, by asking you a few questions.%n",
    commandListHeading = "%nCommands:%n",
    footer = "%nStart with 'inquest check FILE'. 'inquest COMMAND --help' lists the options.")
final class CommandLineParser {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private CommandLineParser() {}

  private static Map<String, Action> commands() {
    Map<String, Action> commands = new LinkedHashMap<>();
    commands.put("check", new CheckCommand());
    commands.put("conflicts", new ConflictsCommand());
    commands.put("diagnose", new DiagnoseCommand());
    commands.put("query", new QueryCommand());
    commands.put("debug", new DebugCommand());
    commands.put("simulate", new SimulateCommand());
    commands.put("fixes", new FixesCommand());
    commands.put("repair", new RepairCommand());
    commands.put("compare", new CompareCommand());
    commands.put("serve", new ServeCommand());
    commands.put("plugins", new PluginsCommand());
    return commands;
  }

  static CommandLine of(List<String> args, Plugins plugins) {
    Map<String, Action> commands = commands();
    String first = args.isEmpty() ? "-" : args.get(0);
    if (!first.startsWith("-") && !commands.containsKey(first)) {
      throw InputException.unknown("command", first, commands.keySet());
    }
    CommandLine parser = new CommandLine(new CommandLineParser());
    // Reading a command's options is slow, so that is done only for one that is named.
    commands.forEach(
        (name, action) -> {
          if (name.equals(first)) {
            parser.addSubcommand(name, full(action, plugins));
          } else if (!commands.containsKey(first)) {
            parser.addSubcommand(
                name, args.contains(name) ? full(action, plugins) : summary(action));
          }
        });
    // A test case such as @3 names a sentence, not a file of arguments.
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  /** Builds a parser that knows the options of every command. */
  static CommandLine whole(Plugins plugins) {
    CommandLine parser = new CommandLine(new CommandLineParser());
    commands().forEach((name, action) -> parser.addSubcommand(name, full(action, plugins)));
    return parser;
  }

  private static CommandLine full(Action action, Plugins plugins) {
    CommandLine command = new CommandLine(action);
    command
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .parameterListHeading("%n");
    action.complete(command.getCommandSpec(), plugins);
    return command;
  }

  private static CommandLine summary(Action action) {
    CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();
    spec.usageMessage().description(action.getClass().getAnnotation(Command.class).description());
    return new CommandLine(spec);
  }
}
