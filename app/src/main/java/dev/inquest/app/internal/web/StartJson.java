package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.app.internal.upload.Examples;
import dev.inquest.app.internal.upload.FileRoles;
import dev.inquest.app.internal.upload.JsonFields;
import dev.inquest.app.internal.upload.Upload;
import dev.inquest.app.internal.upload.UploadStore;
import dev.inquest.core.input.Option;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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

  ObjectNode role(JsonFields file) {
    ObjectNode json = Json.document();
    roles
        .propose(file)
        .ifPresent(
            guess -> {
              json.put("role", guess.role());
              if (!guess.format().isEmpty()) {
                json.put("readAs", guess.format());
              }
              guess.roles().forEach(json.putObject("roles")::put);
              Json.texts(json, "companions", guess.companions());
            });
    return json;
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
    stored(json.putArray("stored"));
    options(json.putArray("roles"), roles.ofFiles());
    options(json.putArray("options"), roles.otherOptions());
    json.putObject("limits")
        .put("bytes", Upload.MOST_BYTES)
        .put("unpackedBytes", Upload.MOST_UNPACKED_BYTES)
        .put("files", Upload.MOST_FILES);
    return json;
  }

  private void stored(ArrayNode list) {
    List<UploadStore.Entry> entries = store.entries();
    Map<String, List<UploadStore.Entry>> byTitle =
        entries.stream()
            .sorted(
                Comparator.comparing(UploadStore.Entry::started)
                    .thenComparing(UploadStore.Entry::id))
            .collect(Collectors.groupingBy(UploadStore.Entry::title));
    for (UploadStore.Entry entry : entries) {
      ObjectNode json =
          list.addObject()
              .put("id", entry.id())
              .put("title", entry.title())
              .put("answers", entry.answers())
              .put("started", entry.started().toString())
              .put("changed", entry.changed().toString())
              .put("damaged", entry.damaged());
      List<UploadStore.Entry> namesakes = byTitle.getOrDefault(entry.title(), List.of());
      if (namesakes.size() > 1) {
        json.put("number", namesakes.indexOf(entry) + 1);
        Json.texts(json, "contents", store.contents(entry));
      }
    }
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
