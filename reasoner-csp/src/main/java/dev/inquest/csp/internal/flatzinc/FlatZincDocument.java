package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.text.TextEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A FlatZinc file. Its repair comments constraints out, or puts other calls in their place. */
record FlatZincDocument(
    Dpi<Constraint> dpi, Input subject, Map<String, Call> calls, Map<String, Variable> variables)
    implements Document<Constraint> {
  @Override
  public byte[] rewrite(Set<String> removed, List<Constraint> added, Path target) {
    return write(new Amendment<>(removed, Map.of(), added));
  }

  @Override
  public Map<Input, byte[]> amend(Amendment<Constraint> amendment, Function<Input, Path> target) {
    return Map.of(subject, write(amendment));
  }

  private byte[] write(Amendment<Constraint> amendment) {
    if (!amendment.added().isEmpty()) {
      throw cannotAdd(amendment.added().get(0), subject.line(0));
    }
    String text = subject.text();
    TextEdits edits = new TextEdits(text, subject.lineEnd());
    CallWriter writer = new CallWriter(variables);
    for (Sentence<Constraint> suspect : dpi.suspects(dpi.positions(amendment.removed()))) {
      Call call = Objects.requireNonNull(calls.get(suspect.id()));
      List<String> fresh = new ArrayList<>();
      for (Constraint formula : amendment.inPlaceOf(suspect.id())) {
        fresh.addAll(
            (formula instanceof Intension plain
                    ? writer.calls(plain.condition())
                    : Optional.<List<String>>empty())
                .orElseThrow(() -> cannotAdd(formula, suspect.source())));
      }
      if (fresh.isEmpty()) {
        Comments.commentOut(edits, text, call.start(), call.end());
      } else {
        String end = remarks(text.substring(call.start(), call.end())) + ";";
        edits.replace(
            call.start(),
            call.end(),
            fresh.stream()
                .map(one -> "constraint " + one + end)
                .collect(Collectors.joining(subject.lineEnd())));
      }
    }
    return subject.encode(edits.apply());
  }

  /**
   * Returns the annotations that name a call. The others, such as defines_var, may not hold now.
   */
  private static String remarks(String call) {
    return Pattern.compile("::\\s*+mzn_\\w++\\(\"(?:[^\"\\\\]|\\\\.)*+\"\\)")
        .matcher(call)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }

  private static InputException cannotAdd(Constraint formula, Source place) {
    return new InputException(
        place,
        "a repair cannot add " + formula.text() + " to FlatZinc",
        "It can put a linear comparison, a clause or an alldifferent in place of a constraint."
            + " For more, debug the MiniZinc model that it was compiled from.");
  }
}
