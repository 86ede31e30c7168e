package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** The YAML of a mapping set: its prefixes, and the slots that have one value. */
final class SssomMetadata {
  /** How the name of a file of metadata ends, as a pattern. */
  static final String ENDING = "\\.sssom\\.ya?ml";

  private static final Pattern HEADING = Pattern.compile("\\s*+curie_map\\s*:(.*)");
  private static final Pattern PREFIX =
      Pattern.compile("(?<![\\w.-])([\\w.-]++)\\s*+:\\s++([^\\s,{}:]*+:[^\\s,{}]*+)");
  private static final Pattern TYPE = Pattern.compile("\\s*+((?:subject|object)_type) *: (.*)");

  final CurieMap curies = new CurieMap();
  private final Map<String, String> declared = new TreeMap<>();
  private final Map<String, String> slots = new HashMap<>();

  /** Takes in some YAML, whose lines are numbered as those of the file. */
  void read(String yaml, Input input) {
    Map<String, String> prefixes = new HashMap<>();
    for (NodeTuple slot : parse(yaml)) {
      String name = text(slot.getKeyNode());
      slots.put(name, text(slot.getValueNode()));
      if (name.equals("curie_map") && slot.getValueNode() instanceof MappingNode map) {
        for (NodeTuple entry : map.getValue()) {
          int line = entry.getKeyNode().getStartMark().map(at -> at.getLine() + 1).orElse(0);
          add(prefixes, text(entry.getKeyNode()), text(entry.getValueNode()), input.line(line));
        }
      }
    }
    if (prefixes.isEmpty()) {
      readLines(yaml.lines().toList(), prefixes, input);
    }
    prefixes.forEach(curies::declare);
    declared.putAll(prefixes);
  }

  /** Returns the lines that make some YAML, which was read last, say all that matters here. */
  Stream<String> linesToAddTo(String yaml, Input input) {
    SssomMetadata own = new SssomMetadata();
    own.read(yaml, input);
    List<String> lines = new ArrayList<>();
    if (!own.declared.equals(declared)) {
      lines.add("curie_map:");
      declared.forEach((prefix, iri) -> lines.add("  " + prefix + ": " + iri));
    }
    Stream.of("subject_type", "object_type")
        .filter(name -> !own.slot(name).equals(slot(name)))
        .forEach(name -> lines.add(name + ": " + slot(name)));
    String first = yaml.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    String indent = first.substring(0, first.length() - first.stripLeading().length());
    return lines.stream().map(line -> indent + line);
  }

  String slot(String name) {
    return slots.getOrDefault(name, "");
  }

  /** Typed metadata is often no valid YAML, though the few lines that matter are plain. */
  private void readLines(List<String> lines, Map<String, String> prefixes, Input input) {
    int outer = Integer.MAX_VALUE;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("[\"']", "").replaceFirst("(^|\\s)#.*", "");
      int indent = line.length() - line.stripLeading().length();
      Matcher heading = HEADING.matcher(line);
      Matcher type = TYPE.matcher(line);
      if (heading.matches()) {
        outer = indent;
        line = heading.group(1);
      } else if (indent <= outer && !line.isBlank()) {
        outer = Integer.MAX_VALUE;
      }
      if (type.matches()) {
        slots.put(type.group(1), type.group(2).strip());
      } else if (outer < Integer.MAX_VALUE) {
        Source source = input.line(i + 1);
        PREFIX.matcher(line).results().forEach(e -> add(prefixes, e.group(1), e.group(2), source));
      }
    }
  }

  private static void add(
      Map<String, String> prefixes, String prefix, String namespace, Source source) {
    if (!namespace.isEmpty()
        && !prefixes.computeIfAbsent(prefix, p -> namespace).equals(namespace)) {
      throw new InputException(
          source, "the prefix '" + prefix + "' has two meanings", "Keep one of them.");
    }
  }

  /**
   * Returns the slots; none if the text is no YAML map. Nodes keep a prefix such as {@code 010} as
   * text, and leave aliases unexpanded.
   */
  private static List<NodeTuple> parse(String yaml) {
    try {
      LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
      return new Compose(settings).composeString(yaml).orElse(null) instanceof MappingNode map
          ? map.getValue()
          : List.of();
    } catch (YamlEngineException | IllegalArgumentException | StackOverflowError e) {
      return List.of();
    }
  }

  private static String text(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }
}
