package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.sat.Formula;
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
    Edits edits = new Edits(subject.text(), subject.lineEnd());
    int count = additions.clauses().size();
    for (Cnf.Clause clause : cnf.clauses()) {
      if (removed.contains(clause.id)) {
        edits.cutNumbers(clause.from, clause.to);
      } else {
        count++;
        if (!clause.closed && !additions.clauses().isEmpty()) {
          edits.replace(clause.to, clause.to, " 0");
        }
      }
    }
    Cnf.Header header = cnf.header();
    int variables = Math.max(cnf.variables(), additions.highest());
    if (header != null) {
      edits.insertLines(header.from(), additions.comments());
      update(edits, header.variables(), variables);
      update(edits, header.clauses(), count);
    } else {
      edits.insertLines(0, additions.comments());
      if (count == 0 || !additions.comments().isEmpty()) {
        // Without a header, a file with no clause is unreadable, and new names may go unread.
        edits.insertLines(0, List.of("p cnf " + variables + " " + count));
      }
    }
    edits.insertLines(cnf.end(), additions.clauses());
    return subject.encode(edits.apply());
  }

  private static void update(Edits edits, Cnf.Count count, int value) {
    if (count.value() != value) {
      edits.replace(count.from(), count.to(), Integer.toString(value));
    }
  }
}
