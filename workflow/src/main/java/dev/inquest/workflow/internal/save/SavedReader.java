package dev.inquest.workflow.internal.save;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.TestCase;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.Answer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of a save file, and refuses whatever it does not fully understand. */
final class SavedReader {
  static final String NEWER = "a newer Inquest saved this inquiry";
  private static final String REMEDY =
      "It was left as it is. Mend it, restore a copy, or name another file to start afresh.";

  /** A JSON value of any type. */
  private record Node(@Nullable Object value, int line) {}

  private final String file;

  SavedReader(String file) {
    this.file = file;
  }

  Saved read(byte[] bytes) {
    Node root = tree(bytes);
    if (!(root.value() instanceof Map<?, ?> fields
        && fields.get("type") instanceof Node type
        && SavedWriter.TYPE.equals(type.value()))) {
      throw foreign();
    }
    int version = field(root, "version", Integer.class);
    if (version > SavedWriter.VERSION) {
      throw new InputException(
          Source.of(file),
          NEWER
              + ", in version "
              + version
              + " of the format; this one reads version "
              + SavedWriter.VERSION,
          "It was left as it is. Update Inquest, or name another file to start afresh.");
    }
    if (version < 1) {
      throw damaged(root.line(), "there is no version " + version);
    }
    return new Saved(
        field(root, "logic", String.class),
        slips(root),
        fields(root).containsKey("outvoted") ? list(root, "outvoted", this::number) : null,
        fields(root).containsKey("accepted") ? list(root, "accepted", this::name) : List.of(),
        list(root, "answers", this::entry));
  }

  private double slips(Node root) {
    if (!(fields(root).get("slips") instanceof Node slips)) {
      return 0;
    }
    if (slips.value() instanceof Number chance
        && chance.doubleValue() >= 0
        && chance.doubleValue() < 0.5) {
      return chance.doubleValue();
    }
    throw damaged(slips.line(), "'slips' is no number in [0, 0.5)");
  }

  private String name(Node node) {
    if (node.value() instanceof String name) {
      return name;
    }
    throw damaged(node.line(), "a name is expected");
  }

  private int number(Node node) {
    if (node.value() instanceof Integer number) {
      return number;
    }
    throw damaged(node.line(), "the number of an answer is expected");
  }

  private Saved.Entry entry(Node node) {
    Saved.Entry entry =
        new Saved.Entry(
            kind(node, "answer", Answer.Kind.values()),
            list(node, "asked", this::statement),
            scenario(node),
            list(node, "tests", this::test));
    if (entry.tests().isEmpty() != (entry.kind() == Answer.Kind.SKIPPED)
        || entry.asked().isEmpty() != (entry.kind() == Answer.Kind.VOLUNTEERED)) {
      throw damaged(node.line(), "'asked' and 'tests' do not fit the answer");
    }
    return entry;
  }

  private Saved.Test test(Node node) {
    Saved.Test test =
        new Saved.Test(
            kind(node, "kind", TestCase.Kind.values()),
            list(node, "sentences", this::statement),
            scenario(node));
    if (test.sentences().isEmpty()
        || test.kind()
            == (test.scenario() == null ? TestCase.Kind.POSSIBLE : TestCase.Kind.POSITIVE)) {
      throw damaged(node.line(), "'sentences' and 'scenario' do not fit the kind of test case");
    }
    return test;
  }

  private Saved.@Nullable Scenario scenario(Node node) {
    if (!fields(node).containsKey("scenario")) {
      return null;
    }
    String name = field(node, "scenario", String.class);
    if (name.isEmpty()) {
      throw damaged(node.line(), "a scenario has no name");
    }
    return new Saved.Scenario(
        name,
        fields(node).containsKey("scenarioKey") ? field(node, "scenarioKey", String.class) : null);
  }

  private Saved.Statement statement(Node node) {
    Map<String, String> renderings = new TreeMap<>();
    if (fields(node).get("renderings") instanceof Node forms) {
      for (Object name : fields(forms).keySet()) {
        renderings.put(name.toString(), field(forms, name.toString(), String.class));
      }
    }
    return new Saved.Statement(
        field(node, "id", String.class),
        field(node, "text", String.class),
        fields(node).containsKey("standalone") ? field(node, "standalone", String.class) : null,
        field(node, "key", String.class),
        renderings,
        field(node, "input", Boolean.class));
  }

  private <E extends Enum<E>> E kind(Node node, String name, E[] kinds) {
    String given = field(node, name, String.class);
    return Optional.ofNullable(EnumWords.index(kinds).get(given))
        .orElseThrow(() -> damaged(node.line(), "'" + given + "' is no known " + name));
  }

  private <T> List<T> list(Node node, String name, Function<Node, T> item) {
    return Stream.of(field(node, name, Node[].class)).map(item).toList();
  }

  private Map<?, ?> fields(Node node) {
    if (node.value() instanceof Map<?, ?> fields) {
      return fields;
    }
    throw damaged(node.line(), "an object is expected");
  }

  private <T> T field(Node node, String name, Class<T> type) {
    if (fields(node).get(name) instanceof Node field
        && field.value() != null
        && type.isInstance(field.value())) {
      return type.cast(field.value());
    }
    throw damaged(node.line(), "'" + name + "' is missing, or of the wrong type");
  }

  private Node tree(byte[] bytes) {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    int line = 0;
    try (JsonParser json = factory.createParser(bytes)) {
      json.nextToken();
      Node root = node(json);
      if (json.nextToken() == null) {
        return root;
      }
      line = json.currentLocation().getLineNr();
    } catch (IOException e) {
      if (e instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
        line = Math.max(0, syntax.getLocation().getLineNr());
      }
    }
    throw new String(bytes, StandardCharsets.UTF_8).contains(SavedWriter.TYPE)
        ? damaged(line, "it is cut off, or no valid JSON")
        : foreign();
  }

  private static Node node(JsonParser json) throws IOException {
    int line = json.currentTokenLocation().getLineNr();
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Node> fields = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        fields.put(name, node(json));
      }
      return new Node(fields, line);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(json));
      }
      return new Node(items.toArray(Node[]::new), line);
    }
    if (token == JsonToken.VALUE_STRING) {
      return new Node(json.getText(), line);
    }
    if (token != null && token.isNumeric()) {
      return new Node(json.getNumberValue(), line);
    }
    return new Node((token != null && token.isBoolean()) ? json.getBooleanValue() : null, line);
  }

  private InputException foreign() {
    return new InputException(
        Source.of(file),
        "this file is no saved inquiry",
        "It was left as it is. Name a new file, or one that Inquest has saved.");
  }

  private InputException damaged(int line, String how) {
    return new InputException(
        new Source(file, line), "the saved inquiry is damaged: " + how, REMEDY);
  }
}
