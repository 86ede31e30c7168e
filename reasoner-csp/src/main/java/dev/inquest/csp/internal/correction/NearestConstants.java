package dev.inquest.csp.internal.correction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Finds for each number of a constraint the nearest above and below with which it works. */
final class NearestConstants {
  private static final int MOST_NUMBERS = 6;

  /** So many are tried in turn, since a number that works may lie between two that do not. */
  private final int scanned;

  /**
   * A number that is written, or that could be added to one side of a comparison.
   *
   * @param moved gives the text in which it has changed by so much
   * @param comparison the position of the one whose bound it is, or -1
   * @param limits whether it limits a quantity, so that a value far off may be the nearest
   */
  private record Site(LongFunction<String> moved, int comparison, boolean limits) {}

  private final Phrase phrase;
  private final Proposals proposals;
  private final long reach;
  private final List<Site> sites = new ArrayList<>();

  NearestConstants(Phrase phrase, NearNames names, Proposals proposals, long reach) {
    this.phrase = phrase;
    this.proposals = proposals;
    this.reach = reach;
    scanned = phrase.language == Language.MINIZINC ? 4 : 10;
    Set<Integer> bounds = new HashSet<>();
    for (int sign : phrase.find(i -> isBounding(i) && !phrase.isInRanges(i), MOST_NUMBERS)) {
      boolean xml = phrase.language == Language.XCSP3;
      int last = xml ? phrase.operand(sign + 1, 1) : phrase.operand(sign, 1);
      if (phrase.isNumber(last)
          && (phrase.isSign(last - 1) || phrase.level(last - 1) <= Language.SUM)) {
        bounds.add(last);
        sites.add(new Site(written(last), sign, true));
      } else if (!xml
          && last > sign
          && names.startsNumber(phrase.at(sign + 1))
          && !endsInOffset(sign - 1)) {
        sites.add(new Site(by -> phrase.with(last, last, phrase.at(last) + added(by)), sign, true));
      }
    }
    phrase
        .find(i -> phrase.isNumber(i) && !phrase.isInIndex(i) && !bounds.contains(i), MOST_NUMBERS)
        .forEach(i -> sites.add(new Site(written(i), -1, limits(i))));
    // The count of a predicate often comes from the data, as in exactly(need[d], x, v).
    for (int i :
        phrase.find(
            j ->
                phrase.is(j - 1, "( ,")
                    && names.isParameter(phrase.at(j))
                    && phrase.is(j + 1, "[")
                    && !phrase.isInIndex(j),
            MOST_NUMBERS)) {
      int last = phrase.closing(i + 1);
      if (phrase.is(last + 1, ", )") && !phrase.text(i, last).contains("..")) {
        sites.add(new Site(by -> phrase.with(last, last, "]" + added(by)), -1, false));
      }
    }
  }

  /** A loop or a set of MiniZinc is not stretched, as it is written out. */
  private boolean limits(int i) {
    return !phrase.isInRanges(i)
        && ((phrase.is(i - 1, "..") || phrase.is(i + 1, ".."))
            ? phrase.language != Language.MINIZINC
            : (phrase.is(i - 1, "+ -") || phrase.level(i + 1) == Language.COMPARISON));
  }

  private boolean endsInOffset(int last) {
    return phrase.isNumber(last) && phrase.is(last - 1, "+ -");
  }

  private boolean isBounding(int i) {
    return phrase.language.comparison(phrase.at(i)) >= 0
        && phrase.language.comparison(phrase.at(i)) != 1
        && (phrase.language != Language.XCSP3 || phrase.is(i + 1, ","));
  }

  private LongFunction<String> written(int i) {
    long value = Long.parseLong(phrase.at(i)) * (phrase.is(i - 1, "-") ? -1 : 1);
    if (phrase.isSign(i - 1)) {
      return by -> phrase.with(i - 1, i, Long.toString(value + by));
    }
    return phrase.is(i - 1, "+ -") && !phrase.is(i + 1, "* / % div mod")
        ? by -> phrase.with(i - 2, i, phrase.at(i - 2) + added(value + by))
        : by -> phrase.with(i, i, Long.toString(Math.abs(value) + by));
  }

  private static String added(long number) {
    return number == 0 ? "" : (number < 0 ? " - " : " + ") + Math.abs(number);
  }

  /** Returns the texts that the search starts with, which are best read all at once. */
  List<String> first() {
    return sites.stream()
        .flatMap(
            site ->
                LongStream.rangeClosed(-scanned, scanned)
                    .filter(by -> by != 0)
                    .mapToObj(site.moved))
        .toList();
  }

  List<String> search() {
    List<String> found = new ArrayList<>();
    for (Site site : sites) {
      for (int direction : new int[] {1, -1}) {
        LongStream.rangeClosed(1, scanned)
            .mapToObj(by -> site.moved.apply(by * direction))
            .filter(proposals::works)
            .findFirst()
            .or(() -> far(site, direction))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** A bound works from some value on. For an equation, that value is the one to try. */
  private Optional<String> far(Site site, int direction) {
    if (!site.limits) {
      return Optional.empty();
    }
    Language language = phrase.language;
    int sign = site.comparison;
    boolean equation = language.comparison(phrase.at(sign)) == 0;
    String relaxed = language.comparisons().get(direction > 0 ? 2 : 4);
    LongFunction<String> moved = by -> site.moved.apply(by * direction);
    LongFunction<String> bound =
        equation ? by -> new Phrase(language, moved.apply(by)).with(sign, sign, relaxed) : moved;
    List<Long> steps = new ArrayList<>(List.of((long) scanned));
    while (steps.get(steps.size() - 1) < reach) {
      steps.add(2 * steps.get(steps.size() - 1));
    }
    proposals.read(steps.stream().map(bound::apply).toList());
    if (!proposals.works(bound.apply(steps.get(steps.size() - 1)))
        || proposals.works(bound.apply(scanned))) {
      return Optional.empty();
    }
    long works =
        steps.stream().filter(by -> proposals.works(bound.apply(by))).findFirst().orElseThrow();
    for (long fails = works / 2; works - fails > 1; ) {
      long middle = (fails + works) / 2;
      if (proposals.works(bound.apply(middle))) {
        works = middle;
      } else {
        fails = middle;
      }
    }
    return Optional.of(moved.apply(works));
  }
}
