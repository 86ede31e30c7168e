package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.app.internal.live.Changes;
import dev.inquest.app.internal.live.LiveInquiry;
import dev.inquest.app.internal.live.OutdatedException;
import dev.inquest.app.internal.live.Work;
import dev.inquest.app.internal.result.TypedTest;
import dev.inquest.app.internal.upload.Fields;
import dev.inquest.app.internal.upload.Roles;
import dev.inquest.app.internal.upload.Upload;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.TestCase;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The routes under {@code /api/}. */
final class Api {
  private static final int MOST_BODY_BYTES = 1 << 20;
  private static final int MOST_UPLOAD_BYTES = Upload.MOST_BYTES / 3 * 4 + MOST_BODY_BYTES;
  private static final List<String> VERDICTS = List.of("yes", "no", "skip");

  private final Desk desk;
  private final Changes changes;
  private final StartJson start;
  private final Roles roles;

  Api(Desk desk, Changes changes, StartJson start, Roles roles) {
    this.desk = desk;
    this.changes = changes;
    this.start = start;
    this.roles = roles;
  }

  Map<String, Handler> reads() {
    return Map.of(
        "state",
        this::awaitState,
        "start",
        call -> Json.send(call, start.json(desk.givenTitle())),
        "names",
        this::names,
        "download/repair",
        downloading(Download::repair),
        "download/report",
        downloading(Download::report),
        "download/inquiry",
        downloading(Download::answers));
  }

  Map<String, Handler> writes() {
    return Map.of(
        "inquiry", changing(this::open),
        "forget", this::forget,
        "answer", editing(Api::answer),
        "volunteer", editing((inquiry, body) -> inquiry.volunteer(revision(body), test(body))),
        "withdraw", editing((i, body) -> i.withdraw(revision(body), body.number("number"))),
        "restart", editing((inquiry, body) -> inquiry.restart(revision(body))),
        "explain", editing((i, body) -> i.explain(revision(body), body.number("symptom"))),
        "cancel", changing(call -> desk.cancel()),
        "resume", changing(call -> desk.edit(LiveInquiry::resume)));
  }

  private Handler downloading(Function<LiveInquiry<?>, Download> file) {
    return call -> {
      LiveInquiry<?> inquiry = desk.inquiry();
      Download download = file.apply(inquiry);
      String revision = call.queryParam("revision");
      if (revision != null && !revision.equals(String.valueOf(inquiry.findings().revision))) {
        throw OutdatedException.movedOn();
      }
      download.send(call);
    };
  }

  private Handler editing(BiConsumer<LiveInquiry<?>, Fields> edit) {
    return changing(
        call -> {
          Fields body = body(call);
          desk.edit(inquiry -> edit.accept(inquiry, body));
        });
  }

  private Handler changing(Handler change) {
    return call -> {
      change.handle(call);
      sendState(call);
    };
  }

  private void awaitState(Context call) throws InterruptedException {
    String after = call.queryParam("after");
    if (after != null && after.matches("\\d{1,18}")) {
      changes.await(Long.parseLong(after), Duration.ofSeconds(desk.work().isPresent() ? 1 : 20));
    }
    sendState(call);
  }

  private void sendState(Context call) {
    // Read in this order, a change meanwhile gives a later version, and no work ends unseen.
    long version = changes.version();
    Optional<Work> work = desk.work();
    Json.send(call, StateJson.of(version, work, desk.current(), roles));
  }

  private void names(Context call) {
    ObjectNode json = Json.document();
    String prefix = Objects.requireNonNullElse(call.queryParam("prefix"), "");
    Json.texts(json, "names", desk.inquiry().names().matching(prefix));
    Json.send(call, json);
  }

  private void open(Context call) throws IOException {
    Fields body = body(call, MOST_UPLOAD_BYTES, Upload::tooLarge);
    if (body.has("stored")) {
      desk.reopen(body.text("stored"));
    } else if (body.has("given")) {
      desk.reopenGiven();
    } else {
      desk.open(body.has("example") ? start.example(body.text("example")) : Upload.of(body));
    }
  }

  private void forget(Context call) throws IOException {
    desk.forget(body(call).text("stored"));
    Json.send(call, start.json(desk.givenTitle()));
  }

  private static void answer(LiveInquiry<?> inquiry, Fields body) {
    long revision = revision(body);
    if (!body.has("verdicts")) {
      switch (verdict(body.text("answer"))) {
        case "yes" -> inquiry.answer(revision, true);
        case "no" -> inquiry.answer(revision, false);
        default -> inquiry.skip(revision);
      }
      return;
    }
    List<String> verdicts = body.texts("verdicts").stream().map(Api::verdict).toList();
    IndexSet all = IndexSet.range(0, verdicts.size());
    inquiry.judge(
        revision,
        verdicts.size(),
        all.filter(i -> verdicts.get(i).equals("yes")),
        all.filter(i -> verdicts.get(i).equals("no")));
  }

  private static String verdict(String word) {
    if (!VERDICTS.contains(word)) {
      throw InputException.unknown("answer", word, VERDICTS);
    }
    return word;
  }

  private static TypedTest test(Fields body) {
    Map<String, TestCase.Kind> kinds = new TreeMap<>();
    Stream.of(TestCase.Kind.values()).forEach(kind -> kinds.put(Json.word(kind), kind));
    TestCase.Kind kind = kinds.get(body.text("kind"));
    if (kind == null) {
      throw InputException.unknown("kind of test case", body.text("kind"), kinds.keySet());
    }
    return new TypedTest(
        kind, body.text("text"), body.has("scenario") ? body.text("scenario") : null);
  }

  private static long revision(Fields body) {
    return body.number("revision");
  }

  private static Fields body(Context call) throws IOException {
    return body(
        call,
        MOST_BODY_BYTES,
        () -> new InputException("the request is larger than 1 MiB", "Send a shorter one."));
  }

  /** A request need not state its length, so the bytes are counted too. */
  private static Fields body(Context call, int limit, Supplier<InputException> tooLarge)
      throws IOException {
    if (call.req().getContentLengthLong() <= limit) {
      byte[] bytes = call.bodyInputStream().readNBytes(limit + 1);
      if (bytes.length <= limit) {
        return Fields.parse(bytes);
      }
    }
    throw Refusal.of(413, tooLarge.get());
  }
}
