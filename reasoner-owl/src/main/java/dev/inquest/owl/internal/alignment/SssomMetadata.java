package dev.inquest.owl.internal.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** The YAML of a mapping set: its prefixes, and the slots that have one value. */
final class SssomMetadata {
  final CurieMap curies = new CurieMap();
  private final Map<String, String> slots = new HashMap<>();

  /** Takes in some YAML, whose lines are numbered as those of the file. */
  void read(String yaml, Input input) {
    for (NodeTuple slot : entries(parse(yaml, input))) {
      String name = text(slot.getKeyNode());
      slots.put(name, text(slot.getValueNode()));
      if (name.equals("curie_map")) {
        readPrefixes(slot.getValueNode(), input);
      }
    }
  }

  String slot(String name) {
    return slots.getOrDefault(name, "");
  }

  private void readPrefixes(Node map, Input input) {
    if (!(map instanceof MappingNode) && !map.getTag().equals(Tag.NULL)) {
      throw new InputException(
          place(map.getStartMark(), input),
          "the curie_map is no map of prefixes",
          "Write each as 'PREFIX: IRI' on an indented line, with a space after the colon.");
    }
    Map<String, String> seen = new HashMap<>();
    for (NodeTuple entry : entries(Optional.of(map))) {
      String prefix = text(entry.getKeyNode());
      String namespace = text(entry.getValueNode());
      if (!seen.computeIfAbsent(prefix, p -> namespace).equals(namespace)) {
        throw new InputException(
            place(entry.getKeyNode().getStartMark(), input),
            "the prefix '" + prefix + "' has two meanings",
            "Keep one of them.");
      } else if (!namespace.isEmpty()) {
        curies.declare(prefix, namespace);
      }
    }
  }

  /** Nodes keep a prefix such as {@code 010} as text, and leave aliases unexpanded. */
  private static Optional<Node> parse(String yaml, Input input) {
    try {
      LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
      return new Compose(settings).composeString(yaml);
    } catch (MarkedYamlEngineException e) {
      throw noYaml(place(e.getProblemMark(), input), e.getProblem());
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw noYaml(input.line(0), String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      throw noYaml(input.line(0), "it is nested too deeply");
    }
  }

  private static InputException noYaml(Source source, String cause) {
    return new InputException(
        source,
        "the metadata cannot be read as YAML: " + cause,
        "Write 'SLOT: VALUE', indent with spaces, and quote a value that holds ': '. Above the"
            + " table, a remark starts with ##.");
  }

  private static Source place(Optional<Mark> mark, Input input) {
    return input.line(mark.map(at -> at.getLine() + 1).orElse(0));
  }

  private static List<NodeTuple> entries(Optional<Node> node) {
    return node.orElse(null) instanceof MappingNode map ? map.getValue() : List.of();
  }

  private static String text(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }
}
