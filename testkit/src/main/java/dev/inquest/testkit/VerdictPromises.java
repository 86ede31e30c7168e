package dev.inquest.testkit;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a reasoner promises of the calls that give a verdict. */
final class VerdictPromises {
  private static final int CALLS = 8;

  private VerdictPromises() {}

  /** Returns the answers, but for each yes that took no reasoning. */
  static List<Boolean> verdicts(ReasonerFixture<?> p) {
    List<Boolean> answers = new ArrayList<>();
    for (int call = 0; call < CALLS; call++) {
      VerdictCall question = p.question();
      Verdict verdict = p.answer(question);
      witness(
          p, question.toString(), question.sentences(), verdict, s -> p.truth(question.about(s)));
      if (!verdict.isYes() || !isPlain(p, question)) {
        answers.add(verdict.isYes());
      }
    }
    p.answer(VerdictCall.violates(IndexSet.EMPTY));
    return answers;
  }

  private static boolean isPlain(ReasonerFixture<?> p, VerdictCall question) {
    return (question.goal() >= 0
            && p.table.get(question.sentences()).contains(p.table.get(question.goal())))
        || p.truth(question.about(IndexSet.EMPTY));
  }

  private static void witness(
      ReasonerFixture<?> p,
      String call,
      IndexSet asked,
      Verdict verdict,
      Predicate<IndexSet> truth) {
    if (verdict instanceof Verdict.Yes yes) {
      p.round.require(
          asked.containsAll(yes.core()) && truth.test(yes.core()),
          "A core is a subset of the sentences for which the answer is still yes.",
          "%s gave the core %s.",
          call,
          yes.core());
    } else if (verdict instanceof Verdict.No no) {
      p.round.require(
          no.grown().containsAll(asked)
              && p.all().containsAll(no.grown())
              && !truth.test(no.grown()),
          "A grown set is a superset of the sentences for which the answer is still no.",
          "%s gave the grown set %s.",
          call,
          no.grown());
    }
  }

  static void monotonicity(ReasonerFixture<?> p) {
    int goal = p.any();
    List<Integer> order = new ArrayList<>(p.all().stream().boxed().toList());
    Collections.shuffle(order, p.round.random);
    for (VerdictCall kind :
        List.of(VerdictCall.violates(IndexSet.EMPTY), VerdictCall.entails(IndexSet.EMPTY, goal))) {
      VerdictCall smaller = kind;
      boolean wasYes = false;
      for (int sentence : order) {
        VerdictCall larger = smaller.about(smaller.sentences().with(sentence));
        boolean yes = p.ask(larger::put).isYes();
        p.round.require(
            yes || !wasYes,
            "It is monotonic: a yes for a set is a yes for every superset.",
            "%s says yes, but %s says no.",
            smaller,
            larger);
        smaller = larger;
        wasYes = yes;
      }
    }
  }

  static void laws(ReasonerFixture<?> p) {
    IndexSet some = p.some();
    VerdictCall own = VerdictCall.entails(some, some.next(0));
    p.round.require(
        p.ask(own::put).isYes(), "A set entails each of its members.", "%s says no.", own);
    VerdictCall inconsistent = VerdictCall.inconsistent(some);
    if (p.ask(inconsistent::put).isYes()) {
      for (VerdictCall follows :
          List.of(VerdictCall.violates(some), VerdictCall.entails(some, p.any()))) {
        p.round.require(
            p.ask(follows::put).isYes(),
            "Inconsistent sentences break every requirement, and entail everything.",
            "%s says yes, but %s says no.",
            inconsistent,
            follows);
      }
    }
  }

  static void checks(ReasonerFixture<?> p) {
    IndexSet sentences = p.round.random.nextBoolean() ? p.all() : p.some();
    boolean violates = p.answer(VerdictCall.violates(sentences)).isYes();
    List<Check> checks = p.ask(r -> r.checks(sentences));
    List<Symptom> symptoms = checks.stream().map(Check::symptom).toList();
    String seen = "checks(" + sentences + ") gave %s.";
    p.round.require(
        checks.isEmpty() != violates,
        "There are checks exactly if the sentences break the requirement.",
        seen,
        symptoms);
    p.round.require(
        symptoms.stream().distinct().count() == symptoms.size()
            && IntStream.range(1, symptoms.size())
                .noneMatch(i -> symptoms.get(i).root() && !symptoms.get(i - 1).root()),
        "Each symptom is listed once, and roots come first.",
        seen,
        symptoms);
    for (Check check : checks) {
      p.round.require(
          sentences.containsAll(check.scope()) && fails(p, check, check.scope()),
          "A check's scope is a subset of the sentences, and fails the check.",
          seen + " The scope is %s.",
          check.symptom(),
          check.scope());
    }
    for (int i = 0; i < 3 && violates; i++) {
      IndexSet subset = p.round.some(sentences);
      boolean failsOne = checks.stream().anyMatch(c -> fails(p, c, subset.intersection(c.scope())));
      p.round.require(
          failsOne
              || (checks.stream().anyMatch(Check::hidesOthers)
                  && !p.truth(VerdictCall.inconsistent(subset)))
              || !p.truth(VerdictCall.violates(subset)),
          "A subset that breaks the requirement fails one of the checks.",
          seen + " %s fails none of them.",
          symptoms,
          subset);
    }
  }

  private static boolean fails(ReasonerFixture<?> p, Check check, IndexSet sentences) {
    String call = "For " + check.symptom() + ", fails(" + sentences + ")";
    Verdict verdict = p.ask(r -> check.fails(sentences));
    witness(
        p,
        call,
        sentences,
        verdict,
        set -> p.ask(r -> check.fails(set.intersection(check.scope()))).isYes());
    if (verdict instanceof Verdict.Yes yes) {
      p.round.require(
          p.truth(VerdictCall.violates(yes.core())),
          "Only sentences that break the requirement fail a check.",
          "%s gave the core %s.",
          call,
          yes.core());
      List<Integer> argument =
          IntStream.of(p.ask(r -> check.argument(yes.core()))).boxed().toList();
      p.round.require(
          argument.stream().sorted().toList().equals(yes.core().stream().boxed().toList()),
          "An argument holds each sentence of the explanation once.",
          "argument(%s) gave %s.",
          yes.core(),
          argument);
    }
    return verdict.isYes();
  }
}
