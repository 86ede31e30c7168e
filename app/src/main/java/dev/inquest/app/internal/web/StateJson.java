package dev.inquest.app.internal.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inquest.app.internal.live.Findings;
import dev.inquest.app.internal.live.LiveInquiry;
import dev.inquest.app.internal.live.Work;
import dev.inquest.app.internal.render.Prose;
import dev.inquest.app.internal.result.AnswerView;
import dev.inquest.app.internal.result.Content;
import dev.inquest.app.internal.result.DiagnosisView;
import dev.inquest.app.internal.result.QueryView;
import dev.inquest.app.internal.result.Result;
import dev.inquest.app.internal.result.SentenceView;
import dev.inquest.app.internal.result.Tally;
import dev.inquest.app.internal.upload.Roles;
import dev.inquest.diagnosis.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes all that the page shows. */
final class StateJson {
  private static final int LIKELIEST = 10;

  private final ObjectNode json;
  private final SentenceIndex sentences;
  private final Roles roles;

  private StateJson(ObjectNode json, Roles roles) {
    this.roles = roles;
    this.json = json;
    sentences = new SentenceIndex(json.putObject("sentences"));
  }

  static ObjectNode of(
      long version, Optional<Work> work, Optional<LiveInquiry<?>> current, Roles roles) {
    ObjectNode state = Json.document().put("version", version).put("revision", 0);
    work.ifPresent(
        w ->
            state
                .putObject("work")
                .put("activity", w.activity())
                .put("seconds", w.elapsed().toSeconds())
                .put("calls", w.calls())
                .put("urgent", w.urgent()));
    current.ifPresent(
        inquiry -> {
          Findings findings = inquiry.findings();
          state.put("revision", findings.revision);
          new StateJson(state.putObject("inquiry"), roles).inquiry(inquiry, findings);
        });
    return state;
  }

  private void inquiry(LiveInquiry<?> inquiry, Findings findings) {
    json.put("title", inquiry.model().title())
        .put("logic", inquiry.model().dpi().logic())
        .put("savedIn", inquiry.saveFile().path().toString())
        .put("selections", inquiry.model().selections())
        .put("resumed", inquiry.resumed())
        .put("stopped", inquiry.isStopped())
        .put("device", !inquiry.model().dpi().probes().isEmpty())
        .put("step", "working");
    Json.texts(json, "scenarios", findings.scenarios);
    Json.texts(json, "warnings", inquiry.warnings().stream().map(roles::explain).toList());
    ObjectNode unfinished = json.putObject("unfinished");
    findings.unfinished.forEach((part, why) -> unfinished.put(part, roles.explain(why)));
    answers(findings.answers);
    Findings.Standing standing = findings.standing;
    if (standing != null) {
      step(standing, findings.observed);
      diagnoses(Objects.requireNonNullElse(findings.diagnoses, standing.content().leading()));
    }
    Optional.ofNullable(findings.tally).ifPresent(this::tally);
    Optional.ofNullable(findings.symptoms).ifPresent(this::symptoms);
    Optional.ofNullable(findings.conflicts).ifPresent(this::conflicts);
    Optional.ofNullable(findings.why)
        .ifPresent(why -> sentences.symptoms(json.putArray("why"), why));
    Optional.ofNullable(findings.blames).ifPresent(this::reasons);
    Optional.ofNullable(findings.repair).ifPresent(this::repair);
  }

  private void answers(List<AnswerView> answers) {
    ArrayNode list = json.putArray("answers");
    for (AnswerView answer : answers) {
      ObjectNode item =
          list.addObject().put("number", answer.number()).put("answer", Json.word(answer.kind()));
      if (answer.scenario() != null) {
        item.put("scenario", answer.scenario());
      }
      sentences.ids(item.putArray("asked"), answer.asked());
      sentences.tests(item.putArray("tests"), answer.tests());
    }
  }

  private void step(Findings.Standing standing, List<SentenceView> observed) {
    json.put("step", word(standing.step()));
    Result result = standing.result();
    Content.Standing content = standing.content();
    sentences.diagnoses(json.putObject("leading"), content.leading());
    if (result.undecided() != null) {
      json.put("message", roles.explain(result.undecided()));
    }
    if (content.query() != null) {
      query(content.query(), observed);
    }
    if (content.found() != null) {
      sentences.ids(json.putArray("found"), content.found().sentences());
    }
    if (result.clash() != null) {
      ObjectNode clash = json.putObject("clash");
      sentences.ids(clash.putArray("background"), result.clash().background());
      sentences.tests(clash.putArray("tests"), result.clash().tests());
      result.clash().answers().forEach(clash.putArray("answers")::add);
    }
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

  private void query(QueryView query, List<SentenceView> observed) {
    ObjectNode item =
        json.putObject("query")
            .put("prompt", Prose.question(query))
            .put("selections", query.selections());
    sentences.ids(item.putArray("ids"), query.sentences());
    if (query.reading() != null) {
      item.put("probe", query.reading().probe()).put("scenario", query.reading().scenario());
      sentences.ids(item.putArray("observed"), observed);
    }
    query.positive().stream().forEach(item.putArray("positive")::add);
    query.negative().stream().forEach(item.putArray("negative")::add);
    query.neutral().stream().forEach(item.putArray("neutral")::add);
  }

  private void diagnoses(Content.Diagnoses diagnoses) {
    sentences.diagnoses(json.putObject("diagnoses"), diagnoses);
    Map<String, Double> shares = new LinkedHashMap<>();
    for (DiagnosisView diagnosis : diagnoses.items()) {
      diagnosis
          .sentences()
          .forEach(s -> shares.merge(s.id(), diagnosis.probability(), Double::sum));
    }
    ArrayNode list = json.putArray("likeliest");
    shares.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(LIKELIEST)
        .forEach(
            share ->
                list.addObject()
                    .put("id", share.getKey())
                    .put("probability", Math.min(1, share.getValue())));
  }

  private void tally(Tally tally) {
    sentences.ids(json.putArray("wrong"), tally.wrong());
    sentences.ids(json.putArray("cleared"), tally.cleared());
  }

  private void symptoms(Content.Symptoms symptoms) {
    ObjectNode list = json.putObject("symptoms").put("complete", symptoms.complete());
    sentences.symptoms(list.putArray("items"), symptoms.items());
  }

  private void conflicts(Content.Conflicts conflicts) {
    ArrayNode items =
        json.putObject("conflicts").put("complete", conflicts.complete()).putArray("items");
    conflicts.items().forEach(conflict -> sentences.ids(items.addArray(), conflict));
  }

  private void reasons(List<Findings.Blame> blames) {
    ArrayNode list = json.putArray("reasons");
    for (Findings.Blame blame : blames) {
      ObjectNode item = list.addObject().put("id", sentences.id(blame.reason().sentence()));
      sentences.symptom(
          item.put("denied", blame.denied()).putObject("conflict"), blame.reason().conflict());
    }
  }

  private void repair(Findings.Outcome outcome) {
    ObjectNode repair = json.putObject("repair");
    if (outcome instanceof Findings.Outcome.File file) {
      repair.put("name", file.name()).put("complete", file.change().complete());
      sentences.ids(repair.putArray("added"), file.change().added());
      if (!file.change().solution().isEmpty()) {
        file.change().solution().forEach(repair.putObject("solution")::put);
      }
    } else if (outcome instanceof Findings.Outcome.None none) {
      repair.put("message", roles.explain(none.why()));
    }
  }
}
