package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.app.internal.live.OutdatedException;
import dev.inquest.app.internal.result.Mishap;
import dev.inquest.core.InputException;
import io.javalin.http.Context;
import java.nio.file.InvalidPathException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** An error as the API reports it. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String remedy;

  Refusal(int status, String message, String remedy) {
    super(message);
    this.status = status;
    this.remedy = remedy;
  }

  static Refusal of(int status, InputException e) {
    String place = e.source().toString();
    return new Refusal(status, (place.isEmpty() ? "" : place + ": ") + e.problem(), e.remedy());
  }

  /** Says what any failure means to a client. Bugs go to the log too. */
  static Refusal of(Throwable failure, Consumer<Throwable> log) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof InputException e) {
      return of(400, e);
    }
    if (failure instanceof InvalidPathException e) {
      return new Refusal(400, "'" + e.getInput() + "' is no file name", "Rename the file.");
    }
    if (failure instanceof OutdatedException) {
      return new Refusal(409, String.valueOf(failure.getMessage()), "Nothing was changed.");
    }
    log.accept(failure);
    Mishap mishap = Mishap.of(failure);
    return new Refusal(500, mishap.problem(), mishap.remedy());
  }

  Refusal reworded(UnaryOperator<String> wording) {
    return new Refusal(status, wording.apply(String.valueOf(getMessage())), wording.apply(remedy));
  }

  void send(Context response) {
    ObjectNode json = Json.document().put("status", "error");
    Json.send(response.status(status), json.put("message", getMessage()).put("remedy", remedy));
  }
}
