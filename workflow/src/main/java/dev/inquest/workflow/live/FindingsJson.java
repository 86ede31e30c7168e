package dev.inquest.workflow.live;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.TypedReadings;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.render.CureProse;
import dev.inquest.workflow.internal.render.FaultProse;
import dev.inquest.workflow.internal.render.FixProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.render.ResultJson;
import dev.inquest.workflow.internal.render.SolutionText;
import dev.inquest.workflow.internal.result.AnswerView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SeparateFaults;
import dev.inquest.workflow.internal.result.Sweeps;
import dev.inquest.workflow.internal.result.Views;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes findings as the web API has them. Used once. */
final class FindingsJson<S> {
  private static final int LIKELIEST = 10;

  private final ResultJson parts = new ResultJson(true);
  private final JsonObject json = new JsonObject().put("sentences", parts.sentences());
  private final Findings<S> findings;
  private final Views<S> views;
  private final UnaryOperator<String> wording;

  FindingsJson(Findings<S> findings, UnaryOperator<String> wording) {
    this.wording = wording;
    this.findings = findings;
    views = findings.subject.views();
  }

  JsonObject write() {
    Dpi<S> dpi = findings.dpi;
    JsonObject unfinished = new JsonObject();
    findings.unfinished.forEach((part, why) -> unfinished.put(part, wording.apply(why)));
    boolean selections =
        !dpi.knowledge().isEmpty()
            && dpi.knowledge().stream().map(Sentence::formula).allMatch(dpi.syntax()::isSelection);
    json.put("title", findings.subject.model().title())
        .put("logic", dpi.logic())
        .put("noun", views.noun())
        .put("savedIn", findings.subject.save().toString())
        .put("selections", selections)
        .put("resumed", findings.subject.resumed())
        .put("reloads", findings.subject.reloads())
        .put("accepted", dpi.accepted())
        .put("slips", findings.slips)
        .put("stopped", findings.isStopped())
        .put("device", !dpi.probes().isEmpty())
        .put("step", findings.step().map(FindingsJson::word).orElse("working"))
        .put("scenarios", dpi.scenarios())
        .put("warnings", findings.warnings().stream().map(wording).toList())
        .put("stale", findings.stale().stream().map(wording).toList())
        .put("unfinished", unfinished)
        .put("answers", views.answers(findings.answers()).stream().map(this::answer).toList());
    if (findings.standing != null) {
      step(findings.standing.result().reworded(wording));
    }
    part("diagnoses", findings.diagnoses().map(views::diagnoses), this::diagnoses);
    part("likeliest", findings.diagnoses().map(views::diagnoses), FindingsJson::likeliest);
    part("atHand", TypedReadings.atHand(dpi, findings.step().orElse(null)), name -> name);
    part("reload", findings.edit, this::reload);
    part("chosen", findings.chosen(), this::ids);
    part("wrong", findings.wrong(), this::ids);
    part("cleared", findings.cleared(), this::ids);
    part("symptoms", findings.symptoms(), this::symptoms);
    part("outline", OutlineJson.of(findings), outline -> outline);
    part("conflicts", findings.conflicts(), c -> list(c.complete(), c.items(), this::ids));
    part(
        "why",
        findings.why(),
        why -> why.stream().map(views::explained).map(parts::symptom).toList());
    if (!findings.reasons().isEmpty()) {
      json.put("reasons", findings.reasons().stream().map(this::reason).toList());
    }
    part("eliminated", findings.eliminated, all -> all.stream().map(this::elimination).toList());
    part("faults", findings.faults, FindingsJson::faults);
    part("sweep", findings.sweep, FindingsJson::sweep);
    findings.offers.ifPresent(offers -> FixProse.addTo(json, offers, parts));
    JsonObject replacements = new JsonObject();
    findings.replacements.forEach(
        (id, with) ->
            replacements.put(id, with.stream().map(dpi::text).collect(Collectors.joining(" ; "))));
    json.put("replacements", findings.replacements.isEmpty() ? null : replacements);
    part("repair", findings.repair(), this::repair);
    part("repair", findings.whyNoRepair().map(wording), why -> Map.of("message", why));
    return json;
  }

  private <T> void part(String name, Optional<T> value, Function<T, Object> form) {
    value.ifPresent(known -> json.put(name, form.apply(known)));
  }

  private static <T> JsonObject list(boolean complete, List<T> items, Function<T, Object> form) {
    return new JsonObject()
        .put("complete", complete)
        .put("items", items.stream().map(form).toList());
  }

  private JsonObject reload(Findings.Edit edit) {
    JsonObject reload = new JsonObject().put("notes", edit.notes());
    findings.cure.ifPresent(
        cure ->
            reload
                .put("cured", CureProse.json(cure.cured()))
                .put("left", CureProse.json(cure.left()))
                .put("complete", cure.complete())
                .put("text", CureProse.lines(cure, views.inconsistency())));
    return reload;
  }

  private List<String> ids(IndexSet suspects) {
    return parts.ids(views.suspects(suspects));
  }

  private JsonObject answer(AnswerView answer) {
    return new JsonObject()
        .put("number", answer.number())
        .put("answer", answer.kind())
        .put("scenario", answer.scenario())
        .put("asked", parts.ids(answer.asked()))
        .put("ruledOut", ResultJson.cases(answer.cases()))
        .put("tests", parts.tests(answer.tests()));
  }

  private void step(Result<Content.Standing> result) {
    QueryView query = result.content().query();
    json.put("leading", diagnoses(result.content().leading()))
        .put("message", result.undecided())
        .put("query", query == null ? null : query(query))
        .put("found", parts.found(result.content()))
        .put("clash", parts.clash(result.clash()))
        .put("inferred", result.content().found() == null ? null : ids(findings.inferred));
    ResultJson.weighing(json, result.content());
  }

  private JsonObject elimination(Elimination elimination) {
    return new JsonObject()
        .put("id", parts.ids(List.of(elimination.sentence())).get(0))
        .put("answers", elimination.answers())
        .put("text", Prose.forcedBy(elimination));
  }

  private static JsonObject faults(SeparateFaults.Progress progress) {
    return new JsonObject()
        .put("settled", progress.settled())
        .put("total", progress.total())
        .put("text", FaultProse.settled(progress))
        .put("atStart", FaultProse.atStart(progress).orElse(null));
  }

  private static JsonObject sweep(Sweeps.Sweep sweep) {
    return new JsonObject()
        .put("answers", sweep.answers())
        .put("removals", sweep.removals())
        .put("without", sweep.without())
        .put("text", Prose.sweep(sweep));
  }

  private static String word(Step<?> step) {
    if (step instanceof Step.Ask) {
      return "ask";
    } else if (step instanceof Step.Done) {
      return "done";
    } else if (step instanceof Step.NoFault) {
      return "no-fault";
    } else if (step instanceof Step.NoRepair) {
      return "no-repair";
    }
    return step instanceof Step.NoQuestion ? "no-question" : "undecided";
  }

  private JsonObject query(QueryView query) {
    return parts
        .query(query)
        .put("prompt", Prose.question(query))
        .put("selections", query.selections())
        .put("observed", query.reading() == null ? null : observed(query.reading().scenario()));
  }

  private List<String> observed(String scenario) {
    return findings.dpi.tests().stream()
        .filter(test -> test.kind() == TestCase.Kind.POSSIBLE && scenario.equals(test.scenario()))
        .flatMap(test -> parts.ids(views.sentences(test.sentences())).stream())
        .toList();
  }

  private JsonObject diagnoses(Content.Diagnoses diagnoses) {
    return new JsonObject()
        .put("complete", diagnoses.complete())
        .put("ranked", diagnoses.ranked())
        .put("items", parts.diagnoses(diagnoses));
  }

  private static List<JsonObject> likeliest(Content.Diagnoses diagnoses) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (DiagnosisView d : diagnoses.items()) {
      d.sentences().forEach(s -> shares.merge(s.id(), d.probability(), Double::sum));
    }
    return shares.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(LIKELIEST)
        .map(
            s ->
                new JsonObject()
                    .put("id", s.getKey())
                    .put("probability", Math.min(1, s.getValue())))
        .toList();
  }

  private JsonObject symptoms(Listing<Symptom> listing) {
    Content.Symptoms symptoms = views.symptoms(listing, findings.explanations());
    return list(
        symptoms.complete(),
        symptoms.items(),
        item ->
            parts
                .symptom(item)
                .put("acceptable", views.isAcceptable(item.symptom()) ? true : null));
  }

  private JsonObject reason(Review.Reason<S> reason) {
    Content.Reason view = views.reason(reason);
    return new JsonObject()
        .put("id", parts.ids(List.of(view.sentence())).get(0))
        .put("denied", reason.denied())
        .put("conflict", parts.symptom(view.conflict()));
  }

  private JsonObject repair(CheckedRepair<S> repair) {
    Repair<S> change = repair.change();
    return new JsonObject()
        .put("name", repair.fileName())
        .put("complete", change.complete())
        .put("added", parts.ids(views.sentences(change.added())))
        .put("solution", change.solution().isEmpty() ? null : change.solution())
        .put(
            "solutionLines",
            change.solution().isEmpty() ? null : SolutionText.lines(change.solution()));
  }
}
