package dev.inquest.workflow.internal.save;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.inquest.workflow.internal.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes the JSON of a save file. */
final class SavedWriter {
  static final String TYPE = "inquest-inquiry";
  static final int VERSION = 1;

  private SavedWriter() {}

  static byte[] write(Saved saved) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new JsonObject()
          .put("type", TYPE)
          .put("version", VERSION)
          .put("logic", saved.logic())
          .put("slips", saved.slips() > 0 ? saved.slips() : null)
          .put("outvoted", saved.outvoted())
          .put("accepted", saved.accepted().isEmpty() ? null : saved.accepted())
          .put("answers", saved.answers().stream().map(SavedWriter::entry).toList())
          .writeTo(json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static JsonObject entry(Saved.Entry entry) {
    return within(entry.scenario(), new JsonObject().put("answer", entry.kind()))
        .put("asked", entry.asked().stream().map(SavedWriter::sentence).toList())
        .put("tests", entry.tests().stream().map(SavedWriter::test).toList());
  }

  private static JsonObject test(Saved.Test test) {
    return within(test.scenario(), new JsonObject().put("kind", test.kind()))
        .put("sentences", test.sentences().stream().map(SavedWriter::sentence).toList());
  }

  private static JsonObject within(Saved.@Nullable Scenario scenario, JsonObject json) {
    return scenario == null
        ? json
        : json.put("scenario", scenario.name()).put("scenarioKey", scenario.key());
  }

  private static JsonObject sentence(Saved.Statement sentence) {
    return new JsonObject()
        .put("id", sentence.id())
        .put("text", sentence.text())
        .put("standalone", sentence.standalone())
        .put("key", sentence.key())
        .put("input", sentence.input())
        .put("renderings", sentence.renderings().isEmpty() ? null : sentence.renderings());
  }
}
