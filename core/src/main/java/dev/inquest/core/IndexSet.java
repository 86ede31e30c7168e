package dev.inquest.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of small non-negative ints: positions of sentences, or of diagnoses. */
public final class IndexSet implements Comparable<IndexSet> {
  /** The set with no member. */
  public static final IndexSet EMPTY = new IndexSet(new long[0]);

  /** Never ends in a zero word, so equal sets have equal arrays. */
  private final long[] words;

  private IndexSet(long[] words) {
    int length = words.length;
    while (length > 0 && words[length - 1] == 0) {
      length--;
    }
    this.words = length == words.length ? words : Arrays.copyOf(words, length);
  }

  public static IndexSet of(int... members) {
    int highest = -1;
    for (int member : members) {
      highest = Math.max(highest, member);
    }
    long[] words = new long[(highest >> 6) + 1];
    for (int member : members) {
      words[member >> 6] |= 1L << member;
    }
    return new IndexSet(words);
  }

  public static IndexSet of(IntStream members) {
    return of(members.toArray());
  }

  public static IndexSet of(BitSet members) {
    return new IndexSet(members.toLongArray());
  }

  /** Returns the ints from {@code from} up to, and without, {@code to}. */
  public static IndexSet range(int from, int to) {
    BitSet members = new BitSet(to);
    members.set(from, to);
    return of(members);
  }

  public static IndexSet unionOf(Collection<IndexSet> sets) {
    int length = 0;
    for (IndexSet set : sets) {
      length = Math.max(length, set.words.length);
    }
    long[] union = new long[length];
    for (IndexSet set : sets) {
      for (int i = 0; i < set.words.length; i++) {
        union[i] |= set.words[i];
      }
    }
    return new IndexSet(union);
  }

  public boolean isEmpty() {
    return words.length == 0;
  }

  public int size() {
    int size = 0;
    for (long word : words) {
      size += Long.bitCount(word);
    }
    return size;
  }

  public boolean contains(int member) {
    return member >> 6 < words.length && (words[member >> 6] & (1L << member)) != 0;
  }

  public boolean containsAll(IndexSet other) {
    if (other.words.length > words.length) {
      return false;
    }
    for (int i = other.words.length - 1; i >= 0; i--) {
      if ((other.words[i] & ~words[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  public boolean intersects(IndexSet other) {
    for (int i = Math.min(words.length, other.words.length) - 1; i >= 0; i--) {
      if ((words[i] & other.words[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  public IndexSet union(IndexSet other) {
    if (other.words.length > words.length) {
      return other.union(this);
    }
    long[] union = words.clone();
    for (int i = 0; i < other.words.length; i++) {
      union[i] |= other.words[i];
    }
    return new IndexSet(union);
  }

  public IndexSet intersection(IndexSet other) {
    long[] common = Arrays.copyOf(words, Math.min(words.length, other.words.length));
    for (int i = 0; i < common.length; i++) {
      common[i] &= other.words[i];
    }
    return new IndexSet(common);
  }

  public IndexSet minus(IndexSet other) {
    long[] rest = words.clone();
    for (int i = Math.min(rest.length, other.words.length) - 1; i >= 0; i--) {
      rest[i] &= ~other.words[i];
    }
    return new IndexSet(rest);
  }

  public IndexSet with(int member) {
    return union(of(member));
  }

  public IndexSet without(int member) {
    return minus(of(member));
  }

  public IndexSet filter(IntPredicate keep) {
    return of(stream().filter(keep));
  }

  /** Returns the least member that is at least {@code from}, or -1 if there is none. */
  public int next(int from) {
    int i = from >> 6;
    if (i >= words.length) {
      return -1;
    }
    long word = words[i] & (-1L << from);
    while (word == 0) {
      if (++i == words.length) {
        return -1;
      }
      word = words[i];
    }
    return (i << 6) + Long.numberOfTrailingZeros(word);
  }

  /** Returns the members in ascending order. */
  public int[] toArray() {
    int[] members = new int[size()];
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        members[count++] = (i << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return members;
  }

  public IntStream stream() {
    return Arrays.stream(toArray());
  }

  public BitSet toBitSet() {
    return BitSet.valueOf(words);
  }

  /** Of two sets, the one that holds the least member they do not share comes first. */
  @Override
  public int compareTo(IndexSet other) {
    for (int i = 0; i < Math.max(words.length, other.words.length); i++) {
      long mine = i < words.length ? words[i] : 0;
      long theirs = i < other.words.length ? other.words[i] : 0;
      if (mine != theirs) {
        return (mine & Long.lowestOneBit(mine ^ theirs)) != 0 ? -1 : 1;
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexSet set && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode folds sparse sets onto few values.
    long hash = 0;
    for (long word : words) {
      hash = (hash + word + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return toBitSet().toString();
  }
}
