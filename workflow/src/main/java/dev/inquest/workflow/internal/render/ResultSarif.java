package dev.inquest.workflow.internal.render;

import dev.inquest.core.Source;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The outcome of a check in SARIF 2.1.0. A pull request shows only a result's first location, and
 * only on a changed line, so a fault has a result for each of its lines.
 */
public final class ResultSarif {
  private static final int MOST_SHOWN = 20;

  private final Source model;
  private final Set<String> rules = new LinkedHashSet<>();
  private final List<JsonObject> results = new ArrayList<>();

  private ResultSarif(Source model) {
    this.model = model;
  }

  public static String of(Result<?> result, Content.Symptoms found) {
    ResultSarif log = new ResultSarif(found.checklist().model());
    List<Defect> defects = Defect.of(result, found);
    for (int i = 0; i < defects.size(); i++) {
      log.add(defects.get(i), i + 1);
    }
    Optional<String> doubt = Defect.doubt(result);
    // Few viewers show a run's notifications, and an empty list of results reads as a pass.
    doubt.ifPresent(
        why -> log.add("undecided", defects.isEmpty() ? "error" : "warning", why, log.model));
    return log.text(
        result.undecided() == null && result.status() != Status.UNDECIDED,
        Defect.notices(result.account()));
  }

  /** Reports input that could not be checked at all. */
  public static String error(Source source, String message) {
    ResultSarif log = new ResultSarif(source);
    log.add("error", "error", message, source);
    return log.text(false, List.of());
  }

  private void add(Defect defect, int number) {
    List<JsonObject> related = new ArrayList<>();
    for (SentenceView sentence : defect.because().stream().limit(MOST_SHOWN).toList()) {
      Place.of(sentence.source())
          .ifPresent(
              place ->
                  related.add(
                      location(place)
                          .put("id", related.size() + 1)
                          .put("message", message(sentence.text()))));
    }
    String text = defect.text(MOST_SHOWN);
    for (Source source : defect.blamed()) {
      add(defect.symptoms().get(0).kind(), "error", text, source)
          .put("relatedLocations", related.isEmpty() ? null : related)
          .put("properties", Map.of("fault", number));
    }
  }

  private JsonObject add(String rule, String level, String text, Source source) {
    rules.add(rule);
    JsonObject result =
        new JsonObject()
            .put("ruleId", rule)
            .put("level", level)
            .put("message", message(text))
            .put(
                "locations",
                Place.of(source).or(() -> Place.of(model)).map(ResultSarif::location).stream()
                    .toList());
    results.add(result);
    return result;
  }

  private static JsonObject location(Place place) {
    // A whole file is shown at its first line.
    return new JsonObject()
        .put(
            "physicalLocation",
            new JsonObject()
                .put("artifactLocation", Map.of("uri", place.uri()))
                .put("region", Map.of("startLine", Math.max(1, place.line()))));
  }

  /** SARIF reads [text](target) as a link, and a sentence must stay text. */
  private static Map<String, String> message(String text) {
    return Map.of("text", Prose.printable(text).replace("](", "] ("));
  }

  private String text(boolean finished, List<String> warnings) {
    JsonObject driver =
        new JsonObject()
            .put("name", "Inquest")
            .put("rules", rules.stream().map(ResultSarif::rule).toList());
    JsonObject invocation =
        new JsonObject()
            .put("executionSuccessful", finished)
            .put(
                "toolExecutionNotifications",
                warnings.stream()
                    .map(w -> new JsonObject().put("level", "warning").put("message", message(w)))
                    .toList());
    JsonObject run =
        new JsonObject()
            .put("tool", Map.of("driver", driver))
            .put("invocations", List.of(invocation))
            .put("results", results);
    return new JsonObject()
        .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .put("version", "2.1.0")
        .put("runs", List.of(run))
        .text(true);
  }

  private static JsonObject rule(String id) {
    return new JsonObject().put("id", id).put("shortDescription", message(id.replace('-', ' ')));
  }
}
