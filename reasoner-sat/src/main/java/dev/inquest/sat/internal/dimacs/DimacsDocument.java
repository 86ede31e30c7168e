package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.sat.Formula;
import dev.inquest.text.TextEdits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A DIMACS file, which is rewritten by cutting and pasting in its text. */
record DimacsDocument(Dpi<Formula> dpi, Input subject, Cnf cnf, Numbering numbering)
    implements Document<Formula> {

  @Override
  public byte[] rewrite(Set<String> removed, List<Formula> added, Path target) {
    return write(new Amendment<>(removed, Map.of(), added));
  }

  @Override
  public Map<Input, byte[]> amend(Amendment<Formula> amendment, Function<Input, Path> target) {
    return Map.of(subject, write(amendment));
  }

  private byte[] write(Amendment<Formula> amendment) {
    IndexSet gone = dpi.positions(amendment.removed());
    Additions additions = new Additions(cnf, numbering, amendment.incoming());
    List<String> added = additions.clauses(amendment.added());
    if (gone.isEmpty() && added.isEmpty()) {
      return subject.bytes().clone();
    }
    String text = subject.text();
    ClauseCutter cutter = new ClauseCutter(text);
    String comments = String.join("\n", additions.comments());
    TextEdits edits = new TextEdits(text, subject.lineEnd());
    int count = added.size();
    Map<String, List<Cnf.Clause>> removed = new LinkedHashMap<>();
    for (Cnf.Clause clause : cnf.clauses()) {
      if (amendment.removed().contains(clause.id)) {
        removed.computeIfAbsent(clause.id, id -> new ArrayList<>()).add(clause);
      } else {
        count++;
        if (!clause.closed && !added.isEmpty()) {
          edits.replace(clause.to, clause.to, " 0");
        }
      }
    }
    for (Map.Entry<String, List<Cnf.Clause>> old : removed.entrySet()) {
      List<String> lines = additions.clauses(amendment.inPlaceOf(old.getKey()));
      count += lines.size();
      cutter.replace(old.getValue(), lines, cnf.dialect() != CnfDialect.PLAIN, edits);
    }
    cutter.addTo(edits, cnf.end());
    Cnf.Header header = cnf.header();
    int variables = Math.max(cnf.variables(), additions.highest());
    if (header != null) {
      edits.insertLines(header.from(), comments);
      update(edits, header.variables(), variables);
      update(edits, header.clauses(), count);
      if (cnf.dialect() == CnfDialect.WEIGHTED && header.top() == null && !added.isEmpty()) {
        edits.replace(header.clauses().to(), header.clauses().to(), " " + top(header));
      }
    } else {
      edits.insertLines(0, comments);
      if (count == 0 || (cnf.dialect() == CnfDialect.PLAIN && !additions.comments().isEmpty())) {
        // Without a header, a file with no clause is unreadable, and new names may go unread.
        edits.insertLines(
            0,
            "p "
                + cnf.dialect().keyword
                + " "
                + variables
                + " "
                + count
                + (cnf.dialect() == CnfDialect.GROUP ? " 0" : ""));
      }
    }
    String hard =
        switch (cnf.dialect()) {
          case PLAIN -> "";
          case GROUP -> "{0} ";
          case WEIGHTED -> header == null ? "h " : top(header) + " ";
        };
    added.forEach(clause -> edits.insertLines(cnf.end(), hard + clause));
    return subject.encode(edits.apply());
  }

  /** Returns the weight of a hard clause, which exceeds all others together if none is stated. */
  private String top(Cnf.Header header) {
    BigDecimal top = header.top();
    if (top == null) {
      top = BigDecimal.ONE;
      for (Cnf.Clause clause : cnf.clauses()) {
        top = clause.weight == null ? top : top.add(clause.weight);
      }
    }
    return top.toPlainString();
  }

  private static void update(TextEdits edits, Cnf.Count count, int value) {
    if (count.value() != value) {
      edits.replace(count.from(), count.to(), Integer.toString(value));
    }
  }
}
