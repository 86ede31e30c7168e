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
  private static final int SCANNED = 4;

  /**
   * A number that is written, or that could be added to one side of a comparison.
   *
   * @param moved gives the text in which it has changed by so much
   * @param comparison the position of the one whose bound it is, or -1
   */
  private record Site(LongFunction<String> moved, int comparison) {}

  private final Phrase phrase;
  private final Proposals proposals;
  private final long reach;
  private final List<Site> sites = new ArrayList<>();

  NearestConstants(Phrase phrase, NearNames names, Proposals proposals, long reach) {
    this.phrase = phrase;
    this.proposals = proposals;
    this.reach = reach;
    Set<Integer> bounds = new HashSet<>();
    for (int sign : phrase.find(i -> isBounding(i) && !phrase.isInRanges(i), MOST_NUMBERS)) {
      boolean xml = phrase.language == Language.XCSP3;
      int last = xml ? phrase.operand(sign + 1, 1) : phrase.operand(sign, 1);
      if (phrase.isNumber(last)
          && (phrase.isSign(last - 1) || phrase.level(last - 1) <= Language.SUM)) {
        bounds.add(last);
        sites.add(new Site(written(last), sign));
      } else if (!xml && last > sign && names.startsNumber(phrase.at(sign + 1))) {
        sites.add(new Site(by -> phrase.with(last, last, phrase.at(last) + added(by)), sign));
      }
    }
    phrase
        .find(i -> phrase.isNumber(i) && !phrase.isInIndex(i) && !bounds.contains(i), MOST_NUMBERS)
        .forEach(i -> sites.add(new Site(written(i), -1)));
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
                LongStream.rangeClosed(-SCANNED, SCANNED)
                    .filter(by -> by != 0)
                    .mapToObj(site.moved))
        .toList();
  }

  List<String> search() {
    List<String> found = new ArrayList<>();
    for (Site site : sites) {
      for (int direction : new int[] {1, -1}) {
        LongStream.rangeClosed(1, SCANNED)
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
    if (site.comparison < 0) {
      return Optional.empty();
    }
    Language language = phrase.language;
    int sign = site.comparison;
    String relation =
        language.comparison(phrase.at(sign)) == 0
            ? language.comparisons().get(direction > 0 ? 2 : 4)
            : phrase.at(sign);
    LongFunction<String> bound =
        by -> new Phrase(language, site.moved.apply(by * direction)).with(sign, sign, relation);
    List<Long> steps = new ArrayList<>(List.of((long) SCANNED));
    while (steps.get(steps.size() - 1) < reach) {
      steps.add(2 * steps.get(steps.size() - 1));
    }
    proposals.read(steps.stream().map(bound::apply).toList());
    if (!proposals.works(bound.apply(steps.get(steps.size() - 1)))
        || proposals.works(bound.apply(SCANNED))) {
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
    return Optional.of(site.moved.apply(works * direction));
  }
}
