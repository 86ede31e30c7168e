package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression over code points, with intersection and complement. It is run by
 * Brzozowski's derivatives, so only the states that a question reaches are ever built.
 */
final class Regex {
  /** Stands between a string and its language tag. It is no code point. */
  static final int TAG_MARK = Character.MAX_CODE_POINT + 1;

  static final long UNBOUNDED = Long.MAX_VALUE;
  static final Regex NOTHING = new Regex(Kind.OR, List.of(), 0, 0);
  static final Regex ANYTHING = new Regex(Kind.AND, List.of(), 0, 0);
  static final Regex EMPTY_WORD = new Regex(Kind.REPEAT, List.of(NOTHING), 0, 0);
  static final Regex ANY_CHARACTER = range(0, Character.MAX_CODE_POINT);

  /** Nested counts can make a derivative as large as their product. */
  private static final int MOST_ALTERNATIVES = 5000;

  private enum Kind {
    CHARACTERS,
    SEQUENCE,
    REPEAT,
    OR,
    AND,
    NOT
  }

  private final Kind kind;

  /** A list, or a set where the order says nothing. */
  private final Collection<Regex> parts;

  /** Where each run of characters starts, and where the gap after it does. */
  private final int[] edges;

  private final long min;
  private final long max;
  private final boolean nullable;
  private final int hash;

  private Regex(Kind kind, Collection<Regex> parts, long min, long max, int... edges) {
    this.kind = kind;
    this.parts = parts;
    this.min = min;
    this.max = max;
    this.edges = edges;
    nullable =
        switch (kind) {
          case CHARACTERS -> false;
          case REPEAT -> min == 0;
          case SEQUENCE, AND -> parts.stream().allMatch(Regex::nullable);
          case OR -> parts.stream().anyMatch(Regex::nullable);
          case NOT -> !first().nullable;
        };
    // Sets add up their members' hashes, so those must not be linear in the counts.
    long mixed =
        Objects.hash(kind.name(), parts, min, max, Arrays.hashCode(edges)) * 0x9E3779B97F4A7C15L;
    hash = (int) (mixed ^ (mixed >>> 29));
  }

  static Regex range(int first, int last) {
    return new Regex(Kind.CHARACTERS, List.of(), 0, 0, first, last + 1);
  }

  static Regex of(BitSet characters) {
    IntStream.Builder edges = IntStream.builder();
    for (int start = characters.nextSetBit(0); start >= 0; ) {
      int end = characters.nextClearBit(start);
      edges.add(start).add(end);
      start = characters.nextSetBit(end);
    }
    return new Regex(Kind.CHARACTERS, List.of(), 0, 0, edges.build().toArray());
  }

  static Regex word(String text) {
    return sequence(text.codePoints().mapToObj(c -> range(c, c)).toList());
  }

  static Regex sequence(List<Regex> parts) {
    Regex rest = EMPTY_WORD;
    for (int i = parts.size() - 1; i >= 0; i--) {
      rest = parts.get(i).then(rest);
    }
    return rest;
  }

  Regex then(Regex next) {
    if (equals(NOTHING) || next.equals(EMPTY_WORD)) {
      return this;
    }
    return equals(EMPTY_WORD) || next.equals(NOTHING)
        ? next
        : new Regex(Kind.SEQUENCE, List.of(this, next), 0, 0);
  }

  Regex repeat(long least, long most) {
    if (least > most) {
      return NOTHING;
    }
    return most == 0
        ? EMPTY_WORD
        : new Regex(Kind.REPEAT, List.of(this), nullable ? 0 : least, most);
  }

  Regex star() {
    return repeat(0, UNBOUNDED);
  }

  Regex not() {
    if (equals(NOTHING) || equals(ANYTHING)) {
      return equals(NOTHING) ? ANYTHING : NOTHING;
    }
    return kind == Kind.NOT ? first() : new Regex(Kind.NOT, List.of(this), 0, 0);
  }

  static Regex or(List<Regex> parts) {
    return junction(Kind.OR, parts, NOTHING, ANYTHING);
  }

  static Regex and(List<Regex> parts) {
    return junction(Kind.AND, parts, ANYTHING, NOTHING);
  }

  private static Regex junction(Kind kind, List<Regex> parts, Regex neutral, Regex absorbing) {
    Set<Regex> flat = new LinkedHashSet<>();
    parts.forEach(part -> flat.addAll(part.kind == kind ? part.parts : List.of(part)));
    if (flat.contains(absorbing)) {
      return absorbing;
    } else if (flat.size() > MOST_ALTERNATIVES) {
      throw new Unsupported(
          "A pattern has more than " + MOST_ALTERNATIVES + " ways to go on at once.");
    }
    return flat.isEmpty()
        ? neutral
        : flat.size() == 1
            ? flat.iterator().next()
            : new Regex(kind, Collections.unmodifiableSet(flat), 0, 0);
  }

  /** Tells whether it has the empty word. */
  boolean nullable() {
    return nullable;
  }

  boolean matches(int[] word) {
    Regex rest = this;
    for (int i = 0; i < word.length && !rest.equals(NOTHING); i++) {
      rest = rest.after(word[i]);
    }
    return rest.nullable;
  }

  /** Returns what may follow a first character. */
  Regex after(int character) {
    return switch (kind) {
      case CHARACTERS -> has(character) ? EMPTY_WORD : NOTHING;
      case REPEAT ->
          first()
              .after(character)
              .then(first().repeat(Math.max(0, min - 1), max == UNBOUNDED ? max : max - 1));
      case NOT -> first().after(character).not();
      case OR -> or(parts.stream().map(part -> part.after(character)).toList());
      case AND -> and(parts.stream().map(part -> part.after(character)).toList());
      case SEQUENCE -> afterInSequence(character);
    };
  }

  private Regex afterInSequence(int character) {
    List<Regex> ways = new ArrayList<>();
    Regex rest = this;
    while (rest.kind == Kind.SEQUENCE) {
      Iterator<Regex> pair = rest.parts.iterator();
      Regex head = pair.next();
      rest = pair.next();
      ways.add(head.after(character).then(rest));
      if (!head.nullable) {
        return or(ways);
      }
    }
    ways.add(rest.after(character));
    return or(ways);
  }

  /** Returns the number of its outermost parts, as a measure of the work to derive it. */
  int width() {
    return kind == Kind.OR || kind == Kind.AND || kind == Kind.NOT
        ? 1 + parts.stream().mapToInt(Regex::width).sum()
        : 1;
  }

  /**
   * Splits the alphabet into classes that it cannot tell apart, and gives up to so many of each.
   */
  Collection<List<Integer>> alphabet(int most) {
    Set<Regex> sets = new LinkedHashSet<>();
    Deque<Regex> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Regex part = open.pop();
      open.addAll(part.parts);
      if (part.kind == Kind.CHARACTERS) {
        sets.add(part);
      }
    }
    int[] cuts =
        sets.stream().flatMapToInt(set -> Arrays.stream(set.edges)).sorted().distinct().toArray();
    Map<List<Regex>, List<Integer>> classes = new LinkedHashMap<>();
    for (int i = 0; i + 1 < cuts.length; i++) {
      int start = cuts[i];
      List<Integer> members =
          classes.computeIfAbsent(
              sets.stream().filter(set -> set.has(start)).toList(), key -> new ArrayList<>());
      IntStream.range(start, cuts[i + 1]).limit(most - members.size()).forEach(members::add);
    }
    return classes.values();
  }

  private boolean has(int character) {
    int found = Arrays.binarySearch(edges, character);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  private Regex first() {
    return parts.iterator().next();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Regex that
            && hash == that.hash
            && kind == that.kind
            && min == that.min
            && max == that.max
            && Arrays.equals(edges, that.edges)
            && ((kind == Kind.OR || kind == Kind.AND)
                ? parts.size() == that.parts.size() && parts.containsAll(that.parts)
                : List.copyOf(parts).equals(List.copyOf(that.parts))));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
