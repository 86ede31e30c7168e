package dev.inquest.workflow.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.inquest.core.IndexSet;
import dev.inquest.core.internal.EnumWords;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order. */
public final class JsonObject {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Starts a whole document, which names the version of its format. */
  public static JsonObject document() {
    return new JsonObject().put("format", 1);
  }

  /**
   * Sets a field to a text, number, truth value, enum constant, list, index set, map or object.
   * Null leaves the field out.
   */
  public JsonObject put(String name, @Nullable Object value) {
    if (value != null) {
      fields.put(name, value);
    }
    return this;
  }

  /** Returns the text, indented or on one line. */
  public String text(boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      writeTo(indented ? json.useDefaultPrettyPrinter() : json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public void writeTo(JsonGenerator json) throws IOException {
    write(json, fields);
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof JsonObject object) {
      object.writeTo(json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof IndexSet set) {
      json.writeArray(set.toArray(), 0, set.size());
    } else {
      json.writeObject(value instanceof Enum<?> constant ? EnumWords.of(constant) : value);
    }
  }
}
