package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.Family;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  @SuppressWarnings("unchecked")
  private static Dpi<Object> problem(Map<String, List<String>> rules) {
    Syntax<Object> syntax = Plugins.installed().named(Logic.class, "propositional").newSyntax();
    Dpi.Builder<Object> builder = Dpi.builder("propositional", syntax);
    new TreeMap<>(rules)
        .forEach(
            (name, texts) -> {
              List<String> ids = new ArrayList<>();
              for (String text : texts) {
                ids.add(name + "[" + ids.size() + "]");
                builder.suspect(Sentence.of(ids.get(ids.size() - 1), syntax.define(text)));
              }
              builder.family(new Family(name, "rule " + name, Source.NONE, ids));
            });
    return builder.build();
  }

  private static List<String> each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).toList();
  }

  /** Answers by the target alone, and returns the size of each question. */
  private static List<Integer> askUntilFound(Dpi<Object> dpi, IndexSet target) {
    List<Integer> sizes = new ArrayList<>();
    try (Inquiry<Object> inquiry = Inquiry.start(dpi)) {
      while (inquiry.next() instanceof Step.Ask<Object> ask) {
        List<Sentence<Object>> asked = ask.query().sentences();
        sizes.add(asked.size());
        assertThat(sizes).hasSizeLessThan(300);
        inquiry.answer(Collections.disjoint(asked, dpi.suspects(target)));
      }
      assertThat(((Step.Done<Object>) inquiry.next()).diagnosis().sentences()).isEqualTo(target);
    }
    return sizes;
  }

  @Test
  void aRuleIsAskedBeforeItsOneInstanceInDoubt() {
    Dpi<Object> dpi =
        problem(
            Map.of(
                "a",
                each(280, i -> "x" + i + " -> y" + i),
                "b",
                List.of("x7"),
                "c",
                List.of("!y7")));

    assertThat(askUntilFound(dpi, dpi.positions(List.of("a[7]")))).containsExactly(280, 1);
    assertThat(askUntilFound(dpi, dpi.positions(List.of("b")))).containsExactly(280, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 5, 139, 200, 279})
  void theInstancesOfOneLongConflictAreHalved(int wrong) {
    Dpi<Object> dpi =
        problem(
            Map.of("a", each(280, i -> "x" + i + " -> x" + (i + 1)), "b", List.of("x0", "!x280")));

    assertThat(askUntilFound(dpi, IndexSet.of(wrong))).hasSizeLessThan(13);
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 100})
  void aRuleThatIsWrongEverywhereTakesTwoQuestions(int instances) {
    Dpi<Object> dpi =
        problem(Map.of("a", each(instances, i -> "x" + i), "b", each(instances, i -> "!x" + i)));

    assertThat(askUntilFound(dpi, dpi.positions(List.of("a")))).hasSizeLessThan(3);
    assertThat(askUntilFound(dpi, dpi.positions(List.of("b")))).hasSizeLessThan(3);
  }

  @Test
  void allWrongBlamesInstancesThatAreInNoConflictToo() {
    Dpi<Object> dpi = problem(Map.of("a", each(5, i -> "x" + i), "b", List.of("!x2")));
    try (Inquiry<Object> inquiry = Inquiry.start(dpi)) {
      inquiry.add(
          Answer.denyingAll(((Step.Ask<Object>) inquiry.next()).query(), inquiry.diagnoser()));

      assertThat(((Step.Done<Object>) inquiry.next()).diagnosis().sentences())
          .isEqualTo(IndexSet.range(0, 5));
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void allWrongEndsTheInquiryWhereConflictsAreCountless(@TempDir Path folder) throws IOException {
    String rota =
        """
        logic: csp
        [variables]
        x[1..20][1..14] in {off, day, night}
        [knowledge]
        nights := forall d in 1..14: sum(n in 1..20: x[n][d] = night) >= 8
        days := forall d in 1..14: sum(n in 1..20: x[n][d] = day) >= 9
        hours := forall n in 1..20: sum(d in 1..14: x[n][d] != off) <= 10
        """;
    Dpi<Object> dpi =
        (Dpi<Object>) new Loader().load(Files.writeString(folder.resolve("r.dpi"), rota)).dpi();
    IndexSet nights = dpi.positions(List.of("nights"));
    try (Inquiry<Object> inquiry = Inquiry.start(dpi)) {
      Step.Ask<Object> ask = (Step.Ask<Object>) inquiry.next();
      assertThat(ask.leading().items()).isEmpty();
      assertThat(ask.query().instances(dpi)).isEqualTo(dpi.suspects(nights));
      inquiry.add(Answer.denyingAll(ask.query(), inquiry.diagnoser()));

      assertThat(((Step.Done<Object>) inquiry.next()).diagnosis().sentences()).isEqualTo(nights);
    }
  }

  @Property(tries = 60, seed = "18")
  void everyMinimalDiagnosisIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    IntFunction<String> literal = i -> (random.nextBoolean() ? "!" : "") + "v" + random.nextInt(4);
    Map<String, List<String>> rules = new HashMap<>();
    for (String name : List.of("a", "b", "c")) {
      rules.put(
          name,
          each(
              1 + random.nextInt(4), i -> literal.apply(i) + " | " + name + i + " & !" + name + i));
    }
    Dpi<Object> dpi = problem(rules);
    try (Diagnoser<Object> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
      diagnoser.diagnoses(100).items().forEach(target -> askUntilFound(dpi, target.sentences()));
    }
  }
}
