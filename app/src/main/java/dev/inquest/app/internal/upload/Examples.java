package dev.inquest.app.internal.upload;

import dev.inquest.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The example problems that ship in the jar. */
public final class Examples {
  /** One example, as the start page lists it. */
  public record Entry(String id, String title, String description) {}

  private final List<JsonFields> all =
      JsonFields.parse(resource("examples.json")).objects("examples");

  public List<Entry> entries() {
    return all.stream()
        .map(e -> new Entry(e.text("id"), e.text("title"), e.text("description")))
        .toList();
  }

  /**
   * Returns the files of an example.
   *
   * @throws InputException if there is none with this id
   */
  public Upload upload(String id) {
    JsonFields example =
        all.stream()
            .filter(e -> e.text("id").equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    InputException.unknown(
                        "example", id, entries().stream().map(Entry::id).toList()));
    return Upload.of(
        example, file -> resource("examples/" + example.text("folder") + file.text("name")));
  }

  private static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
