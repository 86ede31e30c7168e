package dev.inquest.core.search;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The diagnoses of D− that share a trait, and so move together. */
final class TraitClass {
  private final int[] trait;

  /** One bit for each sentence, modulo 64. It settles most subset tests. */
  private final long signature;

  private int[] members;
  private int count = 1;

  /** Set if the class must stay in D−. */
  boolean closed;

  @Nullable TraitClass nextInBucket;

  TraitClass(int[] trait, int firstMember) {
    this.trait = trait;
    members = new int[] {firstMember};
    long bits = 0;
    for (int sentence : trait) {
      bits |= 1L << sentence;
    }
    signature = bits;
  }

  /** Returns the trait in ascending order. Not a copy. */
  int[] trait() {
    return trait;
  }

  int traitSize() {
    return trait.length;
  }

  int[] members() {
    return count == members.length ? members : Arrays.copyOf(members, count);
  }

  void add(int diagnosis) {
    if (count == members.length) {
      members = Arrays.copyOf(members, 2 * count);
    }
    members[count++] = diagnosis;
  }

  void addTo(BitSet diagnoses) {
    for (int i = 0; i < count; i++) {
      diagnoses.set(members[i]);
    }
  }

  /** Tells whether this trait holds every sentence of the other. */
  boolean includes(TraitClass other) {
    if ((other.signature & ~signature) != 0) {
      return false;
    }
    int matched = 0;
    for (int i = 0; i < trait.length && matched < other.trait.length; i++) {
      if (trait[i] == other.trait[matched]) {
        matched++;
      }
    }
    return matched == other.trait.length;
  }
}
