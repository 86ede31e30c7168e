package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.core.InputException;
import dev.inquest.workflow.internal.result.FailureMessage;
import dev.inquest.workflow.live.OutdatedException;
import io.javalin.http.Context;
import java.nio.file.InvalidPathException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** An error as the API reports it. */
final class ApiError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String remedy;

  ApiError(int status, String message, String remedy) {
    super(message);
    this.status = status;
    this.remedy = remedy;
  }

  static ApiError of(int status, InputException e) {
    String place = e.source().toString();
    return new ApiError(status, (place.isEmpty() ? "" : place + ": ") + e.problem(), e.remedy());
  }

  /** For a request that does not fit the state of the server. */
  static ApiError conflict(String problem) {
    return new ApiError(409, problem, "Nothing was changed.");
  }

  /** Says what any failure means to a client. Bugs go to the log too. */
  static ApiError of(Throwable failure, Consumer<Throwable> log) {
    if (failure instanceof ApiError refusal) {
      return refusal;
    }
    if (failure instanceof InputException e) {
      return of(400, e);
    }
    if (failure instanceof InvalidPathException e) {
      return new ApiError(400, "'" + e.getInput() + "' is no file name", "Rename the file.");
    }
    if (failure instanceof OutdatedException) {
      return conflict(String.valueOf(failure.getMessage()));
    }
    log.accept(failure);
    FailureMessage message = FailureMessage.of(failure);
    return new ApiError(500, message.problem(), message.remedy());
  }

  ApiError reworded(UnaryOperator<String> wording) {
    return new ApiError(status, wording.apply(String.valueOf(getMessage())), wording.apply(remedy));
  }

  void send(Context response) {
    ObjectNode json = Json.document().put("status", "error");
    Json.send(response.status(status), json.put("message", getMessage()).put("remedy", remedy));
  }
}
