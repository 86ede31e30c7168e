package dev.inquest.workflow.internal.render;

import dev.inquest.core.Gloss;
import dev.inquest.workflow.internal.json.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A gloss as fields of its sentence. What is empty is left out. */
final class GlossJson {
  private GlossJson() {}

  static void addTo(JsonObject sentence, Gloss gloss) {
    sentence
        .put("reading", any(gloss.reading()))
        .put("terms", any(gloss.terms(), GlossJson::term))
        .put(
            "notes",
            any(gloss.notes(), n -> new JsonObject().put("kind", n.kind()).put("text", n.text())));
  }

  private static JsonObject term(Gloss.Term term) {
    return new JsonObject()
        .put("name", term.name())
        .put("id", term.id())
        .put("iri", any(term.iri()))
        .put("definition", any(term.definition()));
  }

  private static @Nullable String any(String text) {
    return text.isEmpty() ? null : text;
  }

  private static <T> @Nullable List<JsonObject> any(List<T> items, Function<T, JsonObject> form) {
    return items.isEmpty() ? null : items.stream().map(form).toList();
  }
}
