package dev.inquest.core.search;

import dev.inquest.core.QPartition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Groups D− by trait: what a diagnosis has that no diagnosis of D+ has. The classes with a minimal
 * trait are the steps of P1, and their traits are what the query of P2 must hit.
 *
 * <p>Grouping is linear in the size of the diagnoses. A trait is then compared only with the
 * smaller minimal traits that are filed under one of its sentences.
 */
final class Traits {
  private final QuerySpace space;

  // Working space by sentence, cleared after each use.
  private final boolean[] covered;
  private final int[] frequency;
  private final @Nullable TraitClass[] buckets;

  Traits(QuerySpace space) {
    this.space = space;
    covered = new boolean[space.sentenceLimit()];
    frequency = new int[space.sentenceLimit()];
    buckets = new TraitClass[space.sentenceLimit()];
    for (int d = 0; d < space.size(); d++) {
      for (int sentence : space.askable(d)) {
        frequency[sentence]++;
      }
    }
  }

  /** Returns the minimal traits of a canonical partition, smallest first. */
  List<int[]> minimal(QPartition partition) {
    return minimalClasses(partition, new BitSet()).stream().map(TraitClass::trait).toList();
  }

  /**
   * Returns the classes with a minimal trait, smallest trait first.
   *
   * @param closed diagnoses that must stay in D−; gains others that cannot move without them
   */
  List<TraitClass> minimalClasses(QPartition partition, BitSet closed) {
    List<TraitClass> classes = classes(partition, closed);
    classes.sort(Comparator.comparingInt(TraitClass::traitSize));
    List<TraitClass> minimal = new ArrayList<>();
    int filed = 0;
    boolean anyClosed = false;
    for (TraitClass candidate : classes) {
      while (filed < minimal.size() && minimal.get(filed).traitSize() < candidate.traitSize()) {
        TraitClass smaller = minimal.get(filed++);
        int key = rarest(smaller.trait());
        smaller.nextInBucket = buckets[key];
        buckets[key] = smaller;
        anyClosed |= smaller.closed;
      }
      TraitClass below = below(candidate, anyClosed && !candidate.closed);
      if (below == null) {
        minimal.add(candidate);
      } else {
        candidate.closed |= below.closed;
      }
      if (candidate.closed) {
        candidate.addTo(closed);
      }
    }
    for (TraitClass smaller : minimal.subList(0, filed)) {
      buckets[rarest(smaller.trait())] = null;
    }
    return minimal;
  }

  private List<TraitClass> classes(QPartition partition, BitSet closed) {
    int[] positive = partition.positive().toArray();
    cover(positive, true);
    List<TraitClass> classes = new ArrayList<>(partition.negativeCount());
    // Open addressing: a HashMap's entries would be much of the search's garbage.
    @Nullable TraitClass[] table =
        new TraitClass[4 * Integer.highestOneBit(partition.negativeCount())];
    for (int diagnosis : partition.negative().toArray()) {
      int[] trait = traitOf(diagnosis);
      int slot = slot(table, trait);
      TraitClass same = table[slot];
      if (same == null) {
        same = new TraitClass(trait, diagnosis);
        table[slot] = same;
        classes.add(same);
      } else {
        same.add(diagnosis);
      }
      same.closed |= closed.get(diagnosis);
    }
    cover(positive, false);
    return classes;
  }

  /** Returns the slot that holds the class of this trait, or else the free one where it belongs. */
  private static int slot(@Nullable TraitClass[] table, int[] trait) {
    int hash = 0;
    for (int sentence : trait) {
      hash = (hash + sentence + 1) * 0x9E3779B1;
    }
    int slot = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    for (TraitClass held = table[slot];
        held != null && !Arrays.equals(held.trait(), trait);
        held = table[slot]) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void cover(int[] diagnoses, boolean value) {
    for (int diagnosis : diagnoses) {
      for (int sentence : space.askable(diagnosis)) {
        covered[sentence] = value;
      }
    }
  }

  private int[] traitOf(int diagnosis) {
    int[] sentences = space.askable(diagnosis);
    int size = 0;
    for (int sentence : sentences) {
      size += covered[sentence] ? 0 : 1;
    }
    if (size == sentences.length) {
      return sentences;
    }
    int[] trait = new int[size];
    for (int i = 0, filled = 0; filled < size; i++) {
      if (!covered[sentences[i]]) {
        trait[filled++] = sentences[i];
      }
    }
    return trait;
  }

  /** Returns a filed class whose trait lies within the candidate's, or null if there is none. */
  private @Nullable TraitClass below(TraitClass candidate, boolean preferClosed) {
    TraitClass found = null;
    for (int sentence : candidate.trait()) {
      for (TraitClass other = buckets[sentence]; other != null; other = other.nextInBucket) {
        if (candidate.includes(other)) {
          if (other.closed || !preferClosed) {
            return other;
          }
          found = other;
        }
      }
    }
    return found;
  }

  private int rarest(int[] trait) {
    int rarest = trait[0];
    for (int sentence : trait) {
      if (frequency[sentence] < frequency[rarest]) {
        rarest = sentence;
      }
    }
    return rarest;
  }
}
