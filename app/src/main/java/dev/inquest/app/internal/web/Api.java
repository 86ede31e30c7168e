package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.inquest.app.internal.upload.JsonFields;
import dev.inquest.app.internal.upload.Upload;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.TestCase;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.Answer;
import dev.inquest.workflow.TypedReadings;
import dev.inquest.workflow.TypedTest;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.live.Activity;
import dev.inquest.workflow.live.LiveInquiry;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api/}. */
final class Api {
  private static final int MOST_BODY_BYTES = 1 << 20;
  private static final int MOST_UPLOAD_BYTES = Upload.MOST_BYTES / 3 * 4 + MOST_BODY_BYTES;
  private static final List<String> VERDICTS = List.of("yes", "no", "skip");

  private final CurrentInquiry held;
  private final StateVersion changes;
  private final StartJson start;

  Api(CurrentInquiry held, StateVersion changes, StartJson start) {
    this.held = held;
    this.changes = changes;
    this.start = start;
  }

  Map<String, Handler> reads() {
    return Map.of(
        "state",
        this::awaitState,
        "start",
        call -> Json.send(call, start.json(held.givenTitle())),
        "names",
        this::names,
        "download/repair",
        downloading(Download::repair),
        "download/report",
        downloading(Download::report),
        "download/tests",
        downloading(Download::tests),
        "download/inquiry",
        downloading(Download::answers));
  }

  Map<String, Handler> writes() {
    Map<String, Handler> routes =
        new HashMap<>(
            Map.of(
                "inquiry", changing(this::open),
                "forget", this::forget,
                "role",
                    call ->
                        Json.send(
                            call, start.role(body(call, MOST_UPLOAD_BYTES, Upload::tooLarge))),
                "answer", editing(Api::answer),
                "volunteer", editing(Api::volunteer),
                "withdraw", editing(Api::withdraw),
                "restart", editing((inquiry, body) -> inquiry.restart(revision(body))),
                "explain", editing((i, body) -> i.explain(revision(body), body.number("symptom"))),
                "cancel", changing(call -> held.cancel()),
                "resume", changing(call -> held.edit(LiveInquiry::resume))));
    routes.put("confirm", editing((i, body) -> i.confirm(revision(body), body.text("id"))));
    routes.put("slips", editing((i, body) -> i.allowSlips(revision(body), body.real("slips"))));
    routes.put(
        "fix", editing((i, body) -> i.replace(revision(body), body.text("id"), body.text("with"))));
    routes.put("choose", editing((i, body) -> i.choose(revision(body), body.texts("ids"))));
    routes.put("accept", accepting(true));
    routes.put("unaccept", accepting(false));
    return routes;
  }

  private Handler accepting(boolean meant) {
    return changing(
        call -> {
          JsonFields body = body(call);
          held.accept(revision(body), body.text("subject"), meant);
        });
  }

  private Handler downloading(Function<LiveInquiry<?>, Download> file) {
    return call -> {
      LiveInquiry<?> inquiry = held.inquiry();
      Download download = file.apply(inquiry);
      String revision = call.queryParam("revision");
      if (revision != null && !revision.equals(String.valueOf(inquiry.findings().revision()))) {
        throw ApiError.conflict("the inquiry has moved on since this was shown");
      }
      download.send(call);
    };
  }

  private Handler editing(BiConsumer<LiveInquiry<?>, JsonFields> edit) {
    return changing(
        call -> {
          JsonFields body = body(call);
          held.edit(inquiry -> edit.accept(inquiry, body));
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
      changes.await(Long.parseLong(after), Duration.ofSeconds(held.work().isPresent() ? 1 : 20));
    }
    sendState(call);
  }

  private void sendState(Context call) {
    // Version, then work, then findings: a change in between then makes the client ask again.
    long version = changes.version();
    Optional<Activity> work = held.work();
    ObjectNode state = Json.document().put("version", version).put("revision", 0);
    held.file().ifPresent(file -> file.addTo(state));
    work.ifPresent(
        w ->
            state
                .putObject("work")
                .put("activity", w.description())
                .put("seconds", w.elapsed().toSeconds())
                .put("calls", w.calls())
                .put("urgent", w.urgent()));
    held.current()
        .map(LiveInquiry::findings)
        .ifPresent(
            findings ->
                state
                    .put("revision", findings.revision())
                    .putRawValue("inquiry", new RawValue(findings.json())));
    Json.send(call, state);
  }

  private void names(Context call) {
    ObjectNode json = Json.document();
    String prefix = Objects.requireNonNullElse(call.queryParam("prefix"), "");
    Json.texts(json, "names", held.names().matching(prefix));
    Json.send(call, json);
  }

  private void open(Context call) throws IOException {
    JsonFields body = body(call, MOST_UPLOAD_BYTES, Upload::tooLarge);
    if (body.has("stored")) {
      held.reopen(body.text("stored"));
    } else if (body.has("given")) {
      held.reopenGiven();
    } else {
      held.open(body.has("example") ? start.example(body.text("example")) : Upload.of(body));
    }
  }

  private void forget(Context call) throws IOException {
    held.forget(body(call).text("stored"));
    Json.send(call, start.json(held.givenTitle()));
  }

  private static <S> void answer(LiveInquiry<S> inquiry, JsonFields body) {
    long revision = revision(body);
    if (body.has("verdicts")) {
      List<String> verdicts = body.texts("verdicts").stream().map(Api::verdict).toList();
      inquiry.answer(revision, query -> judging(query, verdicts));
    } else if (body.text("answer").equals("all-wrong")) {
      inquiry.denyAll(revision);
    } else {
      String word = verdict(body.text("answer"));
      inquiry.answer(
          revision,
          q -> word.equals("skip") ? Answer.skipping(q) : Answer.of(q, word.equals("yes")));
    }
  }

  private static <S> Answer<S> judging(Query<S> query, List<String> verdicts) {
    int asked = query.sentences().size();
    if (verdicts.size() != asked) {
      throw new InputException(
          "the question has " + Prose.count(asked, "sentence"), "Give one verdict for each.");
    }
    IndexSet all = IndexSet.range(0, asked);
    return Answer.judging(
        query,
        all.filter(i -> verdicts.get(i).equals("yes")),
        all.filter(i -> verdicts.get(i).equals("no")));
  }

  private static String verdict(String word) {
    if (!VERDICTS.contains(word)) {
      throw InputException.unknown("answer", word, VERDICTS);
    }
    return word;
  }

  private static void withdraw(LiveInquiry<?> inquiry, JsonFields body) {
    if (body.has("stale")) {
      inquiry.withdrawStale(revision(body), body.number("stale"));
    } else {
      inquiry.withdraw(revision(body), body.number("number") - 1);
    }
  }

  private static void volunteer(LiveInquiry<?> inquiry, JsonFields body) {
    String kind = body.text("kind");
    if (kind.equals("readings") || kind.equals("observation")) {
      inquiry.measure(
          revision(body),
          new TypedReadings(body.text("text"), scenario(body), kind.equals("observation")));
    } else {
      inquiry.volunteer(revision(body), test(body));
    }
  }

  private static @Nullable String scenario(JsonFields body) {
    return body.has("scenario") ? body.text("scenario") : null;
  }

  private static TypedTest test(JsonFields body) {
    Map<String, TestCase.Kind> kinds = new TreeMap<>(EnumWords.index(TestCase.Kind.values()));
    TestCase.Kind kind = kinds.get(body.text("kind"));
    if (kind == null) {
      throw InputException.unknown("kind of test case", body.text("kind"), kinds.keySet());
    }
    return new TypedTest(kind, body.text("text"), scenario(body));
  }

  private static long revision(JsonFields body) {
    return body.number("revision");
  }

  private static JsonFields body(Context call) throws IOException {
    return body(
        call,
        MOST_BODY_BYTES,
        () -> new InputException("the request is larger than 1 MiB", "Send a shorter one."));
  }

  /** A request need not state its length, so the bytes are counted too. */
  private static JsonFields body(Context call, int limit, Supplier<InputException> tooLarge)
      throws IOException {
    if (call.req().getContentLengthLong() <= limit) {
      byte[] bytes = call.bodyInputStream().readNBytes(limit + 1);
      if (bytes.length <= limit) {
        return JsonFields.parse(bytes);
      }
    }
    throw ApiError.of(413, tooLarge.get());
  }
}
