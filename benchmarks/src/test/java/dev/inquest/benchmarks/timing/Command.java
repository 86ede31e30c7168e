package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A process to time, and what its JSON must say. */
record Command(
    List<String> words,
    Duration cap,
    List<Expectation> expectations,
    Preparation preparation,
    int exit,
    boolean repeated) {
  /** A fact about a right result. */
  record Expectation(String text, Predicate<JsonNode> holds) {}

  /** Untimed work before the first run, such as writing the input. */
  interface Preparation {
    void run() throws IOException;
  }

  static Command of(Duration cap, List<String> words) {
    return new Command(List.copyOf(words), cap, List.of(), () -> {}, 0, true);
  }

  Command with(Object... more) {
    Stream<String> added = Arrays.stream(more).map(String::valueOf);
    return new Command(
        Stream.concat(words.stream(), added).toList(),
        cap,
        expectations,
        preparation,
        exit,
        repeated);
  }

  Command cappedAt(Duration limit) {
    return new Command(words, limit, expectations, preparation, exit, repeated);
  }

  Command exitingWith(int code) {
    return new Command(words, cap, expectations, preparation, code, repeated);
  }

  /** Is not repeated even if it is quick, unless a number of runs is asked for. */
  Command once() {
    return new Command(words, cap, expectations, preparation, exit, false);
  }

  Command after(Preparation work) {
    return new Command(words, cap, expectations, work, exit, repeated);
  }

  Command expecting(String text, Predicate<JsonNode> holds) {
    Stream<Expectation> all =
        Stream.concat(expectations.stream(), Stream.of(new Expectation(text, holds)));
    return new Command(words, cap, all.toList(), preparation, exit, repeated);
  }

  /** The field is a list of this length, or this number. */
  Command counting(String field, int count) {
    return expecting(
        count + " " + field,
        json -> {
          JsonNode value = json.path(field);
          return value.isArray()
              ? value.size() == count
              : value.isInt() && value.intValue() == count;
        });
  }

  Command complete() {
    return expecting("a complete list", json -> json.path("complete").asBoolean());
  }

  Command asking() {
    return expecting("a question", json -> !json.path("query").path("ids").isEmpty());
  }

  Command findingItsTarget() {
    return expecting(
        "the target", json -> json.has("found") && json.get("found").equals(json.get("target")));
  }

  Optional<String> unmet(JsonNode result) {
    return expectations.stream()
        .filter(e -> !e.holds().test(result))
        .map(Expectation::text)
        .findFirst();
  }
}
