package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.app.internal.Flags;
import dev.inquest.core.InputException;
import dev.inquest.workflow.internal.result.FailureMessage;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Why the inquiry is still about an earlier version of its model. */
record FileState(Map<String, String> fields) {
  static final FileState READING = new FileState(Map.of("state", "reading"));

  static FileState broken(Throwable failure, Consumer<Throwable> log) {
    if (failure instanceof InputException e) {
      String place = e.source().toString();
      return broken((place.isEmpty() ? "" : place + ": ") + e.problem(), e.remedy());
    }
    log.accept(failure);
    FailureMessage said = FailureMessage.of(failure);
    return broken(said.problem(), said.remedy());
  }

  private static FileState broken(String message, String remedy) {
    return new FileState(
        Map.of("state", "broken", "message", Flags.in(message), "remedy", Flags.in(remedy)));
  }

  void addTo(ObjectNode state) {
    new TreeMap<>(fields).forEach(state.putObject("file")::put);
  }
}
