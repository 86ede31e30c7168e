package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.sat.Formula;
import dev.inquest.text.TextEdits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A DIMACS file, which is rewritten by cutting and pasting in its text. */
record DimacsDocument(Dpi<Formula> dpi, Input subject, Cnf cnf, Numbering numbering)
    implements Document<Formula> {

  @Override
  public byte[] rewrite(Set<String> removed, List<Formula> added, Path target) {
    IndexSet gone = dpi.positions(removed);
    Additions additions = new Additions(cnf, numbering, added);
    if (gone.isEmpty() && additions.clauses().isEmpty()) {
      return subject.bytes().clone();
    }
    String text = subject.text();
    ClauseCutter cutter = new ClauseCutter(text);
    String comments = String.join("\n", additions.comments());
    TextEdits edits = new TextEdits(text, subject.lineEnd());
    int count = additions.clauses().size();
    for (Cnf.Clause clause : cnf.clauses()) {
      if (removed.contains(clause.id)) {
        cutter.cutNumbers(clause.from, clause.to);
      } else {
        count++;
        if (!clause.closed && !additions.clauses().isEmpty()) {
          edits.replace(clause.to, clause.to, " 0");
        }
      }
    }
    cutter.addTo(edits, cnf.end());
    Cnf.Header header = cnf.header();
    int variables = Math.max(cnf.variables(), additions.highest());
    if (header != null) {
      edits.insertLines(header.from(), comments);
      update(edits, header.variables(), variables);
      update(edits, header.clauses(), count);
      if (cnf.dialect() == CnfDialect.WEIGHTED
          && header.top() == null
          && !additions.clauses().isEmpty()) {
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
    additions.clauses().forEach(clause -> edits.insertLines(cnf.end(), hard + clause));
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
