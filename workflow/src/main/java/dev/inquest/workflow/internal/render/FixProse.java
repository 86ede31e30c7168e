package dev.inquest.workflow.internal.render;

import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.FixView;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The words for fixes, and their JSON. */
public final class FixProse {
  public static final String NONE =
      "Inquest has no replacement to propose, but can check one of your own.";

  private FixProse() {}

  /** Says what a fix loses. {@code quote} sets off the model's own text. */
  public static String loss(FixView fix, UnaryOperator<String> quote) {
    return fix.redundant() && !fix.with().isEmpty()
        ? "only restates the rest, so it does the same as removal"
        : loses(fix.lost(), fix.firstLost(), quote);
  }

  static String loses(int count, List<String> first, UnaryOperator<String> quote) {
    return count == 0
        ? "loses no simple consequence"
        : "loses "
            + Prose.count(count, "consequence")
            + ": "
            + first.stream().map(quote).collect(Collectors.joining("; "))
            + (count > first.size() ? "; ..." : "");
  }

  public static void addTo(JsonObject json, Content.Fixes fixes, ResultJson index) {
    json.put(
            "fixes",
            fixes.offers().stream()
                .flatMap(offer -> offer.fixes().stream())
                .map(fix -> json(fix, index))
                .toList())
        .put(
            "removals",
            fixes.offers().stream().map(offer -> json(offer.removal(), index)).toList());
  }

  private static JsonObject json(FixView fix, ResultJson index) {
    return new JsonObject()
        .put("id", index.ids(List.of(fix.wrong())).get(0))
        .put("with", fix.with())
        .put("lost", fix.lost())
        .put("firstLost", fix.firstLost())
        .put("redundant", fix.redundant() && !fix.with().isEmpty());
  }

  static void markdown(Markdown page, Content.Fixes fixes) {
    for (FixView.Offer offer : fixes.offers()) {
      page.sentences("### Fixes", List.of(offer.removal().wrong()));
      page.block(
          "Removing it "
              + loss(offer.removal(), Markdown::code)
              + ". "
              + (offer.fixes().isEmpty() ? NONE : "In its place:"));
      page.bullets(
          offer.fixes().stream()
              .map(
                  fix ->
                      fix.with().stream().map(Markdown::code).collect(Collectors.joining(" and "))
                          + " "
                          + loss(fix, Markdown::code))
              .toList());
    }
  }
}
