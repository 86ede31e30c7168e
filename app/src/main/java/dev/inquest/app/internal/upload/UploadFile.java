package dev.inquest.app.internal.upload;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.core.InputException;
import dev.inquest.workflow.internal.render.Prose;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The JSON in which an upload is stored: that of the API, after a type, a version and a title. */
final class UploadFile {
  private static final String TYPE = "inquest-upload";
  private static final int VERSION = 2;

  private UploadFile() {}

  static byte[] write(String title, Upload upload) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode json = mapper.createObjectNode();
    json.put("type", TYPE).put("version", VERSION).put("title", title);
    ArrayNode options = json.putArray("options");
    upload
        .options()
        .forEach(o -> options.addObject().put("name", o.getKey()).put("value", o.getValue()));
    ArrayNode files = json.putArray("files");
    for (Upload.File file : upload.files()) {
      files
          .addObject()
          .put("name", file.name())
          .put("role", file.role())
          .put("content", file.content());
    }
    return mapper.writeValueAsBytes(json);
  }

  static Upload read(byte[] content) {
    JsonFields json = JsonFields.parse(content);
    int version = json.text("type").equals(TYPE) ? json.number("version") : 0;
    if (version < 1 || version > VERSION) {
      throw new InputException(
          "this is no stored upload of a version up to " + VERSION,
          "If a newer Inquest has stored it, update this one.");
    }
    return version == 1 ? Migration.fromVersion1(Upload.of(json)) : Upload.of(json);
  }

  /** Returns the name and size of each file, and each option; nothing if it is damaged. */
  static List<String> contents(Path file) {
    List<String> contents = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      String name = "";
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_STRING) {
          switch (String.valueOf(json.currentName())) {
            case "name" -> name = json.getText();
            case "value" -> contents.add(name + ": " + json.getText());
            case "content" -> {
              int size = json.readBinaryValue(OutputStream.nullOutputStream());
              contents.add(name + " (" + Prose.count(size, "byte") + ")");
            }
            default -> {}
          }
        }
      }
      return contents;
    } catch (IOException | IllegalArgumentException e) {
      return List.of();
    }
  }

  /** Reads no further than the title, as the rest may be large. */
  static Optional<String> title(Path file) {
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_STRING && "title".equals(json.currentName())) {
          return Optional.of(json.getText());
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
