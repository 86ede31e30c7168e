package dev.inquest.csp.internal.pb;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.List;
import java.util.stream.Stream;

final class Problems {
  private Problems() {}

  static SentenceTable<Constraint> table(String variables, List<String> suspects) {
    CspSyntax syntax = new CspSyntax();
    Stream.of(variables.split(";", -1)).forEach(line -> syntax.declare("variables", line));
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax);
    for (int i = 0; i < suspects.size(); i++) {
      dpi.suspect(Sentence.of("c" + i, syntax.parse(suspects.get(i))));
    }
    return new SentenceTable<>(dpi.build());
  }
}
