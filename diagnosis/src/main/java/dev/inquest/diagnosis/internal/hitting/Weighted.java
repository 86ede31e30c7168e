package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.IndexSet;

/** A set with its weight, in the order in which diagnoses are listed. */
record Weighted(long weight, IndexSet members) implements Comparable<Weighted> {
  Weighted plus(Weighted other) {
    return new Weighted(weight + other.weight, members.union(other.members));
  }

  @Override
  public int compareTo(Weighted other) {
    int byWeight = Long.compare(weight, other.weight);
    return byWeight != 0 ? byWeight : members.compareTo(other.members);
  }
}
