package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses what to ask about where suspects are instances of rules. It needs no reasoner. */
public final class FamilyChoice<S> {
  /** How much likelier the one instance in doubt is to be wrong once its rule is known to be. */
  private static final double IN_WRONG_RULE = 100;

  private final Dpi<S> dpi;
  private final List<Diagnosis> diagnoses;
  private final List<IndexSet> skipped;
  private final List<IndexSet> denied;
  private final IndexSet doubted;
  private final List<IndexSet> families;

  /** The problem holds the answers so far, and the likeliest diagnosis comes first. */
  FamilyChoice(Dpi<S> dpi, List<Diagnosis> diagnoses, List<IndexSet> skipped) {
    this.dpi = dpi;
    this.diagnoses = diagnoses;
    this.skipped = skipped;
    denied = said(dpi, TestCase.Kind.NEGATIVE);
    List<IndexSet> sets = diagnoses.stream().map(Diagnosis::sentences).toList();
    doubted =
        IndexSet.unionOf(sets).minus(sets.stream().reduce(IndexSet::intersection).orElseThrow());
    families = families(dpi).filter(doubted::intersects).toList();
  }

  /**
   * Chooses for one conflict, as if each member were a diagnosis. {@code known} joins all
   * conflicts.
   */
  public static <S> Optional<IndexSet> within(
      IndexSet conflict, IndexSet known, Dpi<S> dpi, IndexSet skipped) {
    List<IndexSet> denied = said(dpi, TestCase.Kind.NEGATIVE);
    IndexSet inWrongRule =
        IndexSet.unionOf(
            families(dpi)
                .filter(rule -> rule.intersection(known).size() == 1)
                .filter(rule -> denied.stream().anyMatch(rule::containsAll))
                .toList());
    IntToDoubleFunction weight =
        i -> dpi.knowledge().get(i).probability() * (inWrongRule.contains(i) ? IN_WRONG_RULE : 1);
    IndexSet open = conflict.minus(skipped);
    double total = open.stream().mapToDouble(weight).sum();
    List<Diagnosis> members =
        open.stream()
            .mapToObj(i -> new Diagnosis(IndexSet.of(i), weight.applyAsDouble(i) / total))
            .sorted(Comparator.comparingDouble(Diagnosis::probability).reversed())
            .toList();
    return new FamilyChoice<>(dpi, members, List.of()).best(false);
  }

  private static Stream<IndexSet> families(Dpi<?> dpi) {
    return dpi.families().stream().map(family -> dpi.positions(family.ids()));
  }

  /** Returns the test cases of one kind that consist of suspects. */
  private static <S> List<IndexSet> said(Dpi<S> dpi, TestCase.Kind kind) {
    Set<String> suspects = dpi.knowledge().stream().map(Sentence::id).collect(Collectors.toSet());
    return dpi.tests().stream()
        .filter(test -> test.kind() == kind)
        .map(test -> test.sentences().stream().map(Sentence::id).toList())
        .filter(suspects::containsAll)
        .map(dpi::positions)
        .toList();
  }

  /** With {@code truncated}, instances may be in doubt that are in none of the diagnoses. */
  Optional<IndexSet> best(boolean truncated) {
    IndexSet lone = doubted.minus(IndexSet.unionOf(families));
    Stream<IndexSet> rules =
        Stream.concat(
                families.stream().filter(rule -> !isWrong(rule, truncated)),
                splitting(singles(lone)))
            .sorted(Comparator.comparingInt(rule -> rule.next(0)));
    return likeliest(
            splitting(
                families.stream()
                    .filter(rule -> isWrong(rule, truncated))
                    .flatMap(this::soleCulprit)))
        .or(() -> likeliest(rules))
        .or(() -> likeliest(splitting(families.stream().map(rule -> half(rule, truncated)))))
        .or(() -> likeliest(splitting(singles(doubted))));
  }

  private static Stream<IndexSet> singles(IndexSet suspects) {
    return suspects.stream().mapToObj(IndexSet::of);
  }

  private Stream<IndexSet> splitting(Stream<IndexSet> questions) {
    return questions.filter(asked -> partition(asked).discriminates());
  }

  private boolean isWrong(IndexSet rule, boolean truncated) {
    return denied.stream().anyMatch(rule::containsAll)
        || (!truncated && partition(rule).positiveCount() == 0);
  }

  /** Returns the one instance that is probably wrong, if there is one. */
  private Stream<IndexSet> soleCulprit(IndexSet rule) {
    return Stream.of(diagnoses.get(0).sentences().intersection(rule))
        .filter(blamed -> blamed.size() == 1 && partition(blamed).negativeProbability() > 0.5);
  }

  /** Returns a run of instances that starts in the middle of those in doubt. */
  private IndexSet half(IndexSet rule, boolean truncated) {
    IndexSet open =
        denied.stream()
            .filter(set -> rule.containsAll(set) && set.intersects(doubted))
            .min(Comparator.comparingInt(IndexSet::size))
            .orElse(rule)
            .minus(IndexSet.unionOf(said(dpi, TestCase.Kind.POSITIVE)));
    IndexSet inDoubt = open.intersection(doubted);
    IndexSet pool = truncated ? open : inDoubt;
    if (inDoubt.size() < 2) {
      return inDoubt;
    }
    int middle = inDoubt.toArray()[inDoubt.size() / 2];
    return IndexSet.of(pool.stream().filter(i -> i >= middle).limit((pool.size() + 1) / 2));
  }

  private Optional<IndexSet> likeliest(Stream<IndexSet> questions) {
    return questions
        .filter(asked -> !skipped.contains(asked) && !denied.contains(asked))
        .reduce((best, next) -> suspicion(next) > suspicion(best) * (1 + 1e-9) ? next : best);
  }

  /** A rule is read once, however many instances it has. */
  private double suspicion(IndexSet asked) {
    double cost = dpi.knowledge().get(asked.next(0)).cost();
    return partition(asked).negativeProbability() / Math.max(cost, 1e-9);
  }

  QPartition partition(IndexSet asked) {
    return QPartition.canonical(
        diagnoses,
        IndexSet.range(0, diagnoses.size())
            .filter(i -> !diagnoses.get(i).sentences().intersects(asked)));
  }
}
