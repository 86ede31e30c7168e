package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What all JSON responses share. */
final class Json {
  private Json() {}

  static ObjectNode document() {
    return JsonNodeFactory.instance.objectNode().put("format", 1);
  }

  static void send(Context response, ObjectNode json) {
    response
        .contentType("application/json; charset=utf-8")
        .result(json.toString().getBytes(StandardCharsets.UTF_8));
  }

  static void texts(ObjectNode parent, String field, List<String> texts) {
    texts.forEach(parent.putArray(field)::add);
  }
}
