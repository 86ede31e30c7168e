package dev.inquest.experiments;

import dev.inquest.experiments.internal.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The runs of one arm that share a reasoner and its caches. Blocks depend on neither threads nor
 * shards, so the reasoner calls do not; and no arm profits from another's work.
 */
record Block(StudyProblem<?> subject, Arm arm, int first, int last) {
  static final int RUNS = 10;

  static List<Block> all(StudyDesign design, List<StudyProblem<?>> subjects) {
    List<Block> blocks = new ArrayList<>();
    for (StudyProblem<?> subject : subjects) {
      List<Arm> arms = Arm.all(design, subject.dpi);
      for (int done = 0; done < design.runs; done += Math.min(RUNS, design.runs - done)) {
        for (Arm arm : arms) {
          blocks.add(new Block(subject, arm, done + 1, done + Math.min(RUNS, design.runs - done)));
        }
      }
    }
    return blocks;
  }

  /** Returns the rows that are to be filled in. */
  List<Row> rows() {
    return IntStream.rangeClosed(first, last).mapToObj(run -> arm.row(subject.name, run)).toList();
  }
}
