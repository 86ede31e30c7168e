package dev.inquest.workflow.internal.render;

import dev.inquest.core.Family;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Stats;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.result.ArgumentLine;
import dev.inquest.workflow.internal.result.Cases;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.FaultView;
import dev.inquest.workflow.internal.result.Loss;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Unentailed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns results into JSON. Sentences appear as ids, and each once in full in an index. Used once.
 */
public final class ResultJson {
  private final Map<String, JsonObject> index = new LinkedHashMap<>();
  private final boolean forDisplay;

  /** With {@code forDisplay}, it adds which sentences are suspects, and symptoms in words. */
  public ResultJson(boolean forDisplay) {
    this.forDisplay = forDisplay;
  }

  public static JsonObject of(Result<?> result) {
    ResultJson parts = new ResultJson(false);
    Result.Account account = result.account();
    Stats stats = account.stats();
    JsonObject json =
        JsonObject.document()
            .put("status", result.status())
            .put("message", result.undecided())
            .put("reasoner", account.reasoner())
            .put("complete", result.content().complete());
    parts.content(json, result.content());
    JsonObject calls =
        new JsonObject().put("diagnosis", stats.diagnosisCalls()).put("query", stats.queryCalls());
    JsonObject millis =
        new JsonObject()
            .put("load", account.loadMillis())
            .put("diagnosis", stats.diagnosisMillis())
            .put("query", stats.queryMillis());
    return json.put("clash", parts.clash(result.clash()))
        .put("accepted", account.accepted().isEmpty() ? null : account.accepted())
        .put("sentences", parts.index)
        .put("warnings", account.warnings())
        .put("stats", new JsonObject().put("reasonerCalls", calls).put("millis", millis));
  }

  private void content(JsonObject json, Content content) {
    if (content instanceof Content.Symptoms symptoms) {
      symptoms(json, symptoms);
      json.put("shared", symptoms.shared().map(this::shared).orElse(null));
    } else if (content instanceof Content.Conflicts conflicts) {
      json.put("conflicts", conflicts.items().stream().map(this::ids).toList())
          .put("faults", faults(conflicts.faults()))
          .put("unfinishedConflict", anyIds(conflicts.unfinished()));
    } else if (content instanceof Content.Diagnoses diagnoses) {
      json.put("ranked", diagnoses.ranked())
          .put("diagnoses", diagnoses(diagnoses))
          .put("faults", faults(diagnoses.faults()));
    } else if (content instanceof Content.Fixes fixes) {
      FixProse.addTo(json, fixes, this);
    } else if (content instanceof Content.Change change) {
      Loss loss = change.loss();
      json.put("removed", ids(change.removed()))
          .put(
              "replaced",
              change.replaced().stream()
                  .map(r -> new JsonObject().put("id", r.old().id()).put("with", r.with()))
                  .toList())
          .put("added", ids(change.added()))
          .put("lost", loss == null ? null : loss.count())
          .put("firstLost", loss == null ? null : loss.first())
          .put("output", change.output())
          .put(
              "files",
              change.files().isEmpty()
                  ? null
                  : change.files().stream()
                      .map(f -> new JsonObject().put("input", f.input()).put("output", f.output()))
                      .toList())
          .put("diff", change.diff())
          .put("solution", change.solution().isEmpty() ? null : change.solution());
      content(json, change.left());
    } else if (content instanceof Content.Standing standing) {
      content(json, standing.leading());
      json.put("query", standing.query() == null ? null : ratedQuery(standing.query()))
          .put("found", found(standing))
          .put("questions", standing.questions());
      weighing(json, standing);
    } else if (content instanceof Content.Simulated simulated) {
      content(json.put("target", ids(simulated.target())), simulated.end());
      json.put("sentencesJudged", simulated.sentencesJudged())
          .put("outcome", EnumWords.of(simulated.outcome()))
          .put("steps", simulated.rounds().stream().map(this::round).toList());
    }
  }

  /** Adds the fields of an inquiry that allows for slips. */
  public static void weighing(JsonObject json, Content.Standing standing) {
    if (standing.leading().weighed()) {
      json.put("confidence", standing.confidence()).put("setAside", standing.setAside());
    }
  }

  private void symptoms(JsonObject json, Content.Symptoms symptoms) {
    Unentailed unentailed = symptoms.unentailed();
    List<JsonObject> all = new ArrayList<>();
    unentailed.missing().forEach(missing -> all.add(missing(missing)));
    symptoms.items().forEach(item -> all.add(symptom(item)));
    json.put("symptoms", all)
        .put("undecidedExpectations", anyIds(unentailed.undecided()))
        .put("assumed", anyIds(unentailed.assumed()))
        .put("perhapsAssumed", anyIds(unentailed.perhapsAssumed()));
  }

  private @Nullable List<JsonObject> faults(List<FaultView> faults) {
    return faults.isEmpty()
        ? null
        : faults.stream()
            .map(f -> new JsonObject().put("ids", ids(f.suspects())).put("repairs", f.repairs()))
            .toList();
  }

  private JsonObject missing(Unentailed.Missing missing) {
    return symptom(new Content.Explained(missing.symptom()))
        .put("expected", ids(List.of(missing.sentence())).get(0))
        .put("definitions", anyIds(missing.definitions()))
        .put("unmet", anyIds(missing.unmet()))
        .put("additions", anyIds(missing.additions()))
        .put("caveat", missing.caveat());
  }

  private @Nullable List<String> anyIds(List<SentenceView> sentences) {
    return sentences.isEmpty() ? null : ids(sentences);
  }

  /** Returns the index, which grows with each id that is written. */
  public Map<String, JsonObject> sentences() {
    return index;
  }

  public List<String> ids(List<SentenceView> sentences) {
    sentences.forEach(s -> index.computeIfAbsent(s.id(), id -> sentence(s)));
    sentences.stream()
        .map(SentenceView::family)
        .filter(Objects::nonNull)
        .forEach(family -> index.computeIfAbsent(family.name(), name -> family(family)));
    return sentences.stream().map(SentenceView::id).toList();
  }

  private static JsonObject family(Family family) {
    return new JsonObject()
        .put("text", family.text())
        .put("source", family.source().toString())
        .put("instances", family.ids().size());
  }

  private JsonObject sentence(SentenceView sentence) {
    JsonObject json =
        new JsonObject().put("text", sentence.text()).put("source", sentence.source().toString());
    json.put("family", sentence.family() == null ? null : sentence.family().name());
    GlossJson.addTo(json, sentence.gloss());
    sentence.renderings().forEach(json::put);
    return forDisplay ? json.put("suspect", sentence.suspect()) : json;
  }

  public JsonObject symptom(Content.Explained item) {
    Symptom symptom = item.symptom();
    JsonObject json =
        new JsonObject()
            .put("kind", symptom.kind())
            .put("subject", symptom.subject())
            .put("root", symptom.root());
    if (forDisplay) {
      boolean plain = symptom.equals(Symptom.INCONSISTENT) && item.words().isEmpty();
      json.put("text", plain ? "The model contradicts itself" : Prose.symptom(item));
    }
    return item.explanation().isEmpty()
        ? json
        : json.put("explanation", ids(item.explanation()))
            .put("minimal", item.minimal() ? null : false)
            .put("argument", item.argument().stream().map(ResultJson::line).toList());
  }

  private static JsonObject line(ArgumentLine line) {
    return new JsonObject()
        .put("id", line.sentence().id())
        .put("depth", line.depth())
        .put("pieces", line.isMarked() ? line.pieces() : null);
  }

  private JsonObject shared(Content.Shared shared) {
    return new JsonObject()
        .put("ids", ids(shared.sentences()))
        .put("count", shared.count())
        .put("among", shared.among());
  }

  public List<JsonObject> diagnoses(Content.Diagnoses diagnoses) {
    return diagnoses.items().stream()
        .map(
            d ->
                new JsonObject().put("ids", ids(d.sentences())).put("probability", d.probability()))
        .toList();
  }

  public @Nullable List<String> found(Content.Standing standing) {
    return standing.found() == null ? null : ids(standing.found().sentences());
  }

  public JsonObject query(QueryView query) {
    return question(query.sentences(), query.reading())
        .put("ruledOut", cases(query.cases()))
        .put("positive", query.positive())
        .put("negative", query.negative())
        .put("neutral", query.neutral())
        .put("conflict", anyIds(query.conflict()))
        .put("family", query.family().map(Family::name).orElse(null))
        .put("doubted", query.asksWholeFamily() ? anyIds(query.doubted()) : null);
  }

  public static @Nullable Map<String, String> cases(Cases cases) {
    return cases.areAsked() ? cases.byId() : null;
  }

  private JsonObject ratedQuery(QueryView query) {
    JsonObject json = query(query).put("value", query.value());
    int whole = (int) query.cost();
    return (whole == query.cost() ? json.put("cost", whole) : json.put("cost", query.cost()))
        .put("optimal", query.optimal());
  }

  private JsonObject round(Content.Round round) {
    return question(round.sentences(), round.reading())
        .put("answer", round.answer())
        .put("mistaken", round.mistaken() ? true : null)
        .put("setAside", round.setAside() ? true : null)
        .put("millis", round.millis());
  }

  private JsonObject question(List<SentenceView> sentences, QueryView.@Nullable Reading reading) {
    JsonObject json = new JsonObject().put("ids", ids(sentences));
    return reading == null
        ? json
        : json.put("probe", reading.probe()).put("scenario", reading.scenario());
  }

  public @Nullable JsonObject clash(@Nullable ClashView clash) {
    return clash == null
        ? null
        : new JsonObject()
            .put("background", ids(clash.background()))
            .put("tests", tests(clash.tests()))
            .put("answers", clash.answers())
            .put("symptoms", clash.symptoms().stream().map(this::symptom).toList())
            .put("remedies", clash.remedies());
  }

  public List<JsonObject> tests(List<ClashView.Test> tests) {
    return tests.stream()
        .map(test -> new JsonObject().put("kind", test.kind()).put("ids", ids(test.sentences())))
        .toList();
  }
}
