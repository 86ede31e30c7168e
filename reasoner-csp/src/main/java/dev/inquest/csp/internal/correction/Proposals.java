package dev.inquest.csp.internal.correction;

import dev.inquest.core.Correction;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The constraints that lie one slip away from a wrong one. They are made from its text, so they
 * read as its author would have written them, with the loops and the names of the data.
 */
public final class Proposals {
  private static final int NEAR_NAMES = 4;

  private final Correction<Constraint> task;
  private final Wording wording;
  private final Phrase phrase;
  private final Map<String, Optional<Constraint>> known = new HashMap<>();

  private final Map<Constraint, Boolean> verdicts = new HashMap<>();

  /** The most places for each kind of edit. A long text is dear to read and to check. */
  private final int most;

  private Proposals(Correction<Constraint> task, Wording wording) {
    this.task = task;
    this.wording = wording;
    phrase = new Phrase(wording.language(), wording.text());
    most = phrase.size() > 2_000 || task.wrong().scope().size() > 500 ? 3 : 10;
  }

  public static List<List<Constraint>> of(
      Correction<Constraint> task, Wording wording, List<Variable> variables) {
    return new Proposals(task, wording).list(variables);
  }

  private List<List<Constraint>> list(List<Variable> variables) {
    NearNames names = new NearNames(task.wrong(), variables, wording, phrase);
    NearestConstants constants = new NearestConstants(phrase, names, this, reach());
    List<String> negated = negated();
    List<String> confused = confused();
    List<String> compared = compared(names);
    List<String> shortened = shortened();
    List<String> renamed = renamed(names);
    read(
        Stream.of(constants.first(), negated, confused, compared, shortened, renamed)
            .flatMap(List::stream)
            .toList());
    // A name that the constraint has already would merge two of its variables.
    int scope = task.wrong().scope().size();
    renamed.removeIf(
        text -> read(text).filter(formula -> formula.scope().size() < scope).isPresent());
    return alternating(
        List.of(constants.search(), confused, compared, negated, renamed, shortened));
  }

  /** Takes from each kind in turn, so that the first few of equal rank are not all alike. */
  private List<List<Constraint>> alternating(List<List<String>> kinds) {
    List<List<Constraint>> read =
        kinds.stream()
            .map(
                texts ->
                    texts.stream()
                        .filter(this::works)
                        .flatMap(text -> read(text).stream())
                        .toList())
            .toList();
    return IntStream.range(0, read.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(i -> read.stream().filter(kind -> i < kind.size()).map(kind -> kind.get(i)))
        .distinct()
        .map(List::of)
        .toList();
  }

  /** Returns a distance beyond which no bound is likely to matter. */
  private long reach() {
    long numbers =
        phrase.find(phrase::isNumber, phrase.size()).stream()
            .mapToLong(i -> Long.parseLong(phrase.at(i)))
            .max()
            .orElse(1);
    long values =
        task.wrong().scope().stream()
            .mapToLong(v -> Math.max(-(long) v.domain().min(), v.domain().max()))
            .sum();
    return (long) Math.min(1 << 28, 4.0 * (numbers + 1) * (values + 1));
  }

  void read(List<String> texts) {
    List<String> fresh =
        texts.stream().filter(text -> !known.containsKey(text)).distinct().toList();
    Map<String, Constraint> read = fresh.isEmpty() ? Map.of() : wording.reader().apply(fresh);
    fresh.forEach(text -> known.put(text, Optional.ofNullable(read.get(text))));
  }

  private Optional<Constraint> read(String text) {
    read(List.of(text));
    return known.getOrDefault(text, Optional.empty());
  }

  boolean works(String text) {
    return read(text)
        .filter(formula -> verdicts.computeIfAbsent(formula, one -> task.works(List.of(one))))
        .isPresent();
  }

  private List<String> compared(NearNames names) {
    List<String> edits = new ArrayList<>();
    Language language = phrase.language;
    for (int i : phrase.find(j -> language.comparison(phrase.at(j)) >= 0, most)) {
      boolean ordered =
          language.comparison(phrase.at(i)) > 1 || names.startsNumber(phrase.at(i + 1));
      language.comparisons().stream()
          .limit(ordered ? 6 : 2)
          .forEach(other -> edits.add(phrase.with(i, i, other)));
    }
    edits.removeIf(phrase.text::equals);
    return edits;
  }

  /** Another connective, quantifier or sign. */
  private List<String> confused() {
    Language language = phrase.language;
    List<String> edits = new ArrayList<>();
    for (int i : phrase.find(j -> language.confusions.containsKey(phrase.at(j)), most)) {
      edits.add(phrase.with(i, i, language.confusions.getOrDefault(phrase.at(i), "")));
    }
    for (int i :
        phrase.find(
            j -> phrase.level(j) == Language.SUM && !phrase.isSign(j) && !phrase.isInRanges(j),
            most)) {
      edits.add(phrase.with(i, i, phrase.is(i, "+") ? "-" : "+"));
    }
    return edits;
  }

  private List<String> negated() {
    List<String> edits = new ArrayList<>();
    if (phrase.language == Language.XCSP3) {
      edits.add(phrase.text.replace("supports>", "conflicts>"));
      edits.add(phrase.text.replace("conflicts>", "supports>"));
      return edits;
    }
    phrase.find(i -> phrase.is(i, "! not ~ ¬"), most).forEach(i -> edits.add(phrase.without(i, i)));
    List<Integer> connectives =
        phrase.find(i -> phrase.level(i) > 0 && phrase.level(i) <= Language.CONNECTIVE, most);
    for (int i : connectives) {
      negate(phrase.operand(i, -1), i - 1, edits);
      negate(i + 1, phrase.operand(i, 1), edits);
    }
    if (connectives.isEmpty() && !phrase.is(0, "forall")) {
      negate(0, phrase.size() - 1, edits);
    }
    return edits;
  }

  /** A comparison has its opposite already, and a negation its removal. */
  private void negate(int first, int last, List<String> edits) {
    Phrase part = new Phrase(phrase.language, first > last ? "" : phrase.text(first, last));
    boolean compares =
        part.find(i -> part.language.comparison(part.at(i)) >= 0, 1).stream()
            .anyMatch(i -> part.operand(i, -1) == 0 && part.operand(i, 1) == part.size() - 1);
    if (part.size() > 0 && !compares && !part.is(0, "! not ~ ¬")) {
      String operand = part.size() == 1 ? part.text : "(" + part.text + ")";
      edits.add(phrase.with(first, last, phrase.language.not + operand));
    }
  }

  /** One operand of a connective, a sum or a list dropped. */
  private List<String> shortened() {
    List<String> edits = new ArrayList<>();
    if (phrase.language == Language.XCSP3) {
      Pattern.compile("(?<=[\\s>])[\\p{L}][^\\s<>=(]*+\\s(?=[^<>]*+<)|\\([-\\d,*]++\\)")
          .matcher(phrase.text)
          .results()
          .limit(2L * most)
          .forEach(
              item ->
                  edits.add(
                      phrase.text.substring(0, item.start()) + phrase.text.substring(item.end())));
      return edits;
    }
    for (int i : phrase.find(this::joins, most)) {
      if (!phrase.is(i, "-")) {
        edits.add(phrase.without(phrase.operand(i, -1), i));
      }
      edits.add(phrase.without(i, phrase.operand(i, 1)));
    }
    return edits;
  }

  private boolean joins(int i) {
    int level = phrase.level(i);
    return (phrase.is(i, ",")
            ? !phrase.isInIndex(i)
            : level > 0
                && level <= Language.SUM
                && level != Language.COMPARISON
                && !phrase.isSign(i))
        && !phrase.isInRanges(i);
  }

  /** A near name, or the next index. */
  private List<String> renamed(NearNames names) {
    List<String> edits = new ArrayList<>();
    IntPredicate replaceable =
        i ->
            phrase.isNumber(i)
                ? phrase.isInIndex(i)
                : phrase.isName(i) && !phrase.isInRanges(i) && names.of(phrase.at(i)).size() > 1;
    for (int i : phrase.find(replaceable, 2 * most)) {
      String word = phrase.at(i);
      if (phrase.isNumber(i)) {
        LongStream.of(-1, 1, -2, 2)
            .map(by -> Long.parseLong(word) + by)
            .filter(index -> index >= 0)
            .forEach(index -> edits.add(phrase.with(i, i, Long.toString(index))));
      } else {
        task.nearest(word, names.of(word), NEAR_NAMES)
            .forEach(name -> edits.add(phrase.with(i, i, name)));
      }
    }
    return edits;
  }
}
