package dev.inquest.testkit;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.Verdict;

/** One of the three calls that give a verdict. Only {@code ENTAILS} has a goal. */
record VerdictCall(Kind kind, IndexSet sentences, int goal) {
  enum Kind {
    VIOLATES,
    INCONSISTENT,
    ENTAILS
  }

  static VerdictCall violates(IndexSet sentences) {
    return new VerdictCall(Kind.VIOLATES, sentences, -1);
  }

  static VerdictCall inconsistent(IndexSet sentences) {
    return new VerdictCall(Kind.INCONSISTENT, sentences, -1);
  }

  static VerdictCall entails(IndexSet sentences, int goal) {
    return new VerdictCall(Kind.ENTAILS, sentences, goal);
  }

  VerdictCall about(IndexSet others) {
    return new VerdictCall(kind, others, goal);
  }

  Verdict put(Reasoner<?> reasoner) {
    return switch (kind) {
      case VIOLATES -> reasoner.violates(sentences);
      case INCONSISTENT -> reasoner.inconsistent(sentences);
      case ENTAILS -> reasoner.entails(sentences, goal);
    };
  }

  @Override
  public String toString() {
    return switch (kind) {
      case VIOLATES -> "violates(" + sentences + ")";
      case INCONSISTENT -> "inconsistent(" + sentences + ")";
      case ENTAILS -> "entails(" + sentences + ", " + goal + ")";
    };
  }
}
