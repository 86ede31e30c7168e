package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.app.internal.upload.Examples;
import dev.inquest.app.internal.upload.FileRoles;
import dev.inquest.app.internal.upload.Upload;
import dev.inquest.app.internal.upload.UploadStore;
import dev.inquest.core.input.Option;
import java.util.List;
import java.util.Optional;

/** What an inquiry can start from. */
final class StartJson {
  private final Examples examples = new Examples();
  private final FileRoles roles;
  private final UploadStore store;

  StartJson(FileRoles roles, UploadStore store) {
    this.roles = roles;
    this.store = store;
  }

  Upload example(String id) {
    return examples.upload(id);
  }

  ObjectNode json(Optional<String> given) {
    ObjectNode json = Json.document();
    given.ifPresent(title -> json.put("given", title));
    ArrayNode offered = json.putArray("examples");
    for (Examples.Entry example : examples.entries()) {
      offered
          .addObject()
          .put("id", example.id())
          .put("title", example.title())
          .put("description", example.description());
    }
    ArrayNode stored = json.putArray("stored");
    for (UploadStore.Entry entry : store.entries()) {
      stored
          .addObject()
          .put("id", entry.id())
          .put("title", entry.title())
          .put("answers", entry.answers())
          .put("changed", entry.changed().toString());
    }
    options(json.putArray("roles"), roles.ofFiles());
    options(json.putArray("options"), roles.otherOptions());
    json.putObject("limits")
        .put("bytes", Upload.MOST_BYTES)
        .put("unpackedBytes", Upload.MOST_UNPACKED_BYTES)
        .put("files", Upload.MOST_FILES);
    return json;
  }

  private static void options(ArrayNode list, List<Option> options) {
    for (Option option : options) {
      list.addObject()
          .put("name", option.name())
          .put("description", option.description())
          .put("repeatable", option.repeatable())
          .put("argument", option.argument());
    }
  }
}
