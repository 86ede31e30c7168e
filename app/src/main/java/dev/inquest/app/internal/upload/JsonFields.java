package dev.inquest.app.internal.upload;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inquest.core.InputException;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A JSON object from a client or a stored file. Each error names the field at fault. */
public final class JsonFields {
  private static final String REMEDY = "The manual's page on the web API says what is expected.";
  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(Integer.MAX_VALUE)
                          .maxTokenCount(100_000)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final JsonNode node;

  private JsonFields(JsonNode node) {
    if (!node.isObject()) {
      throw new InputException("a JSON object is expected", REMEDY);
    }
    this.node = node;
  }

  public static JsonFields parse(byte[] json) {
    try {
      return new JsonFields(JSON.readTree(json));
    } catch (IOException e) {
      throw new InputException("this is no valid JSON", REMEDY);
    }
  }

  public boolean has(String name) {
    return node.hasNonNull(name);
  }

  public String text(String name) {
    return field(name, JsonNode::isTextual, "a text").asText();
  }

  public int number(String name) {
    return field(name, JsonNode::isInt, "a whole number").asInt();
  }

  public double real(String name) {
    return field(name, JsonNode::isNumber, "a number").asDouble();
  }

  byte[] base64(String name) {
    try {
      return Base64.getDecoder().decode(text(name));
    } catch (IllegalArgumentException e) {
      throw new InputException("'" + name + "' is not in Base64", REMEDY);
    }
  }

  public List<String> texts(String name) {
    return items(name).map(JsonNode::asText).toList();
  }

  List<JsonFields> objects(String name) {
    return items(name).map(JsonFields::new).toList();
  }

  private Stream<JsonNode> items(String name) {
    return field(name, JsonNode::isArray, "a list").valueStream();
  }

  private JsonNode field(String name, Predicate<JsonNode> fits, String type) {
    JsonNode value = node.path(name);
    if (!fits.test(value)) {
      throw new InputException("'" + name + "' is missing, or is not " + type, REMEDY);
    }
    return value;
  }
}
