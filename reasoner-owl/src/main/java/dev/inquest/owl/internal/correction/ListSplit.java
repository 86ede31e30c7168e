package dev.inquest.owl.internal.correction;

import dev.inquest.owl.internal.axiom.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Splits a list, such as one of disjoint classes, into shorter lists of the pairs that can stay.
 */
final class ListSplit {
  /** A fault in each of more pairs than this is no slip, and finding them all takes long. */
  private static final int MOST_TESTS = 200;

  private final Term list;
  private final Predicate<List<Term>> works;

  /** For each member, those that it stays in a list with. */
  private final List<BitSet> partners = new ArrayList<>();

  private int tests;

  private ListSplit(Term list, Predicate<List<Term>> works) {
    this.list = list;
    this.works = works;
    list.arguments().forEach(member -> partners.add(new BitSet()));
  }

  /** Returns the split, and then the list without each member that has lost a partner. */
  static List<List<Term>> of(Term list, Predicate<List<Term>> works) {
    return new ListSplit(list, works).proposals();
  }

  private List<List<Term>> proposals() {
    int size = partners.size();
    join(0, size);
    List<List<Term>> proposals = new ArrayList<>(List.of(cover()));
    IntStream.range(0, size)
        .filter(i -> partners.get(i).cardinality() < size - 1)
        .boxed()
        .sorted(Comparator.comparingInt(i -> partners.get(i).cardinality()))
        .limit(4)
        .forEach(
            i -> proposals.add(List.of(shorter(IntStream.range(0, size).filter(j -> j != i)))));
    return proposals;
  }

  /** Keeps what it can of the pairs within a range. */
  private void join(int from, int to) {
    if (to - from > 1 && !keep(from, to, from, to)) {
      int middle = (from + to) / 2;
      join(from, middle);
      join(middle, to);
      join(from, middle, middle, to);
    }
  }

  /** Keeps what it can of the pairs between two ranges. */
  private void join(int from, int to, int otherFrom, int otherTo) {
    if (to - from < otherTo - otherFrom) {
      join(/* from= */ otherFrom, /* to= */ otherTo, /* otherFrom= */ from, /* otherTo= */ to);
    } else if (!keep(from, to, otherFrom, otherTo) && to - from > 1) {
      join(from, (from + to) / 2, otherFrom, otherTo);
      join((from + to) / 2, to, otherFrom, otherTo);
    }
  }

  private boolean keep(int from, int to, int otherFrom, int otherTo) {
    if (tests++ >= MOST_TESTS) {
      return false;
    }
    set(from, to, otherFrom, otherTo, true);
    boolean kept = works.test(cover());
    set(from, to, otherFrom, otherTo, kept);
    return kept;
  }

  private void set(int from, int to, int otherFrom, int otherTo, boolean paired) {
    IntStream.range(from, to).forEach(i -> partners.get(i).set(otherFrom, otherTo, paired));
    IntStream.range(otherFrom, otherTo).forEach(i -> partners.get(i).set(from, to, paired));
    IntStream.range(0, partners.size()).forEach(i -> partners.get(i).clear(i));
  }

  /** Returns lists that have just the kept pairs, each made as long as it can be. */
  private List<Term> cover() {
    List<BitSet> open = partners.stream().map(set -> (BitSet) set.clone()).toList();
    List<Term> lists = new ArrayList<>();
    for (int first = 0; first < open.size(); first++) {
      while (!open.get(first).isEmpty()) {
        BitSet members = new BitSet();
        members.set(first);
        BitSet fitting = (BitSet) partners.get(first).clone();
        for (BitSet choice : List.of(open.get(first), partners.get(first))) {
          for (int next : choice.stream().toArray()) {
            if (fitting.get(next)) {
              members.set(next);
              fitting.and(partners.get(next));
            }
          }
        }
        members.stream().forEach(member -> open.get(member).andNot(members));
        lists.add(shorter(members.stream()));
      }
    }
    return lists;
  }

  private Term shorter(IntStream members) {
    return new Term(list.name(), members.mapToObj(list.arguments()::get).toList());
  }
}
