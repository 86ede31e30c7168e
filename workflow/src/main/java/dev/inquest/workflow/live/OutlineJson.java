package dev.inquest.workflow.live;

import dev.inquest.core.Dpi;
import dev.inquest.core.Outline;
import dev.inquest.core.Sentence;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.internal.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the part of a hierarchy that a step is about, with the symptoms of its nodes. */
final class OutlineJson {
  private final Map<String, Symptom> symptoms = new HashMap<>();
  private final List<String> accepted;

  private OutlineJson(Findings<?> findings) {
    accepted = findings.dpi.accepted();
    findings.symptoms().stream()
        .flatMap(listing -> listing.items().stream())
        // The subject of these is a sentence, which may read like a name.
        .filter(
            symptom ->
                !List.of(Symptom.NEGATIVE_TEST, Symptom.MISSING_ENTAILMENT)
                    .contains(symptom.kind()))
        .forEach(symptom -> symptoms.putIfAbsent(symptom.subject(), symptom));
  }

  static <S> Optional<JsonObject> of(Findings<S> findings) {
    Dpi<S> dpi = findings.dpi;
    Step<S> step = findings.step().orElse(null);
    List<Sentence<S>> about;
    if (step instanceof Step.Ask<S> ask) {
      about = ask.query().sentences();
    } else if (step instanceof Step.Done<S> done) {
      about = dpi.suspects(done.diagnosis().sentences());
    } else {
      return Optional.empty();
    }
    OutlineJson json = new OutlineJson(findings);
    return dpi.syntax()
        .outline(dpi, about.stream().map(Sentence::formula).toList(), json.symptoms.keySet())
        .map(json::outline);
  }

  private JsonObject outline(Outline outline) {
    return new JsonObject()
        .put("noun", outline.noun())
        .put("size", outline.size())
        .put("omitted", outline.omitted())
        .put("roots", outline.roots().stream().map(this::node).toList());
  }

  private JsonObject node(Outline.Node node) {
    Symptom symptom = symptoms.get(node.name());
    return new JsonObject()
        .put("name", node.name())
        .put("named", node.named())
        .put("symptom", symptom == null ? null : symptom.kind())
        .put("root", symptom == null ? null : symptom.root())
        .put("accepted", accepted.contains(node.name()))
        .put("hidden", node.hidden())
        .put("groups", node.groups().stream().map(this::group).toList());
  }

  private JsonObject group(Outline.Group group) {
    return new JsonObject()
        .put("least", group.least())
        .put("most", group.most())
        .put("size", group.size())
        .put("shown", group.shown().stream().map(this::node).toList());
  }
}
