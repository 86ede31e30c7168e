package dev.inquest.csp.internal.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.pb.PbProvider;
import dev.inquest.csp.internal.pb.encoding.EncodingSize;
import dev.inquest.csp.internal.solver.ChocoProvider;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One reasoner switches global constraints on and off, and none may leave a trace. */
class SwitchedGlobalsTest {
  private static final Pattern SLICE = Pattern.compile("x\\[(\\d)\\.\\.(\\d)]");
  private static final Pattern OPERAND = Pattern.compile("x\\[\\d]|(?<=[ ,(])\\d(?=[ ,)])");
  private static final String REPEATS =
      """
      <intension> ne(1,add(0,1),x[0]) </intension>
      <allDifferent> 1 1 x[0] </allDifferent>
      <sum><list> x[0] x[0] </list><coeffs> x[0] x[1] </coeffs><condition> (eq,x[0]) </condition></sum>
      <maximum><list> x[0] </list><condition> (gt,x[0]) </condition></maximum>
      <lex><list> x[0] x[1] </list><list> x[1] x[0] </list><operator> lt </operator></lex>
      <extension><list> x[0] x[1] x[0] </list><supports> (0,1,1)(1,0,0)(1,1,1) </supports></extension>
      <cumulative><origins> x[0] x[0] </origins><lengths> 1 2 </lengths><heights> 2 2 </heights><condition> (le,3) </condition></cumulative>
      <extension><list> x[0] x[0] </list><supports> (0,1)(1,2) </supports></extension>
      <circuit> x[0] x[1] x[0] </circuit>
      <intension> lt(add(eq(x[0],1),eq(x[1],1),eq(x[2],0),x[3],x[3],1,0,0,lt(x[0],x[1]),0,0,-2,abs(x[0])),3) </intension>
      <intension> or(eq(x[0],5),eq(x[1],1),0,0,0,0,0,0,0,0,lt(x[2],x[3]),lt(x[2],x[3]),gt(x[0],1)) </intension>
      <intension> xor(eq(x[0],1),and(ne(x[1],0),1,1,1,1,1,1,1,1,1,1,le(x[2],x[3]),ne(x[0],2))) </intension>
      <intension> gt(max(x[0],x[1],x[0],0,0,0,0,0,0,0,0,0,1),min(x[2],x[3],2,2,2,2,2,2,2,2,2,2,2)) </intension>
      <intension> or(ne(x[0],x[1],x[2]),eq(x[3],0)) </intension>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1..3",
        "0 1",
        "0 2 3",
        "1",
        "-40 0 1 300",
        "-9000 0 1 2 70000",
        "0 1 2 500000000"
      })
  void verdictsAndCoresAgreeWithBruteForce(String domain) {
    compare(domain, constraints(), new Random(1), 5);
  }

  /** Repeated variables and constants are where Choco's propagators most often go wrong. */
  @Test
  void alsoWithOtherOperands() {
    for (int seed = 0; seed < Integer.getInteger("switched.runs", 2); seed++) {
      Random random = new Random(seed);
      String domain =
          List.of("0..3", "-2..1", "-9000 0 1 2 70000", "0 1", "1 2 3 400").get(seed % 5);
      compare(domain, constraints().map(xml -> varied(xml, random)), random, 3);
    }
  }

  private static Stream<String> constraints() {
    return Stream.concat(GlobalsTest.all(), REPEATS.lines());
  }

  private static String varied(String xml, Random random) {
    String spelled =
        SLICE
            .matcher(xml.replace("x[]", "x[0..3]"))
            .replaceAll(
                slice ->
                    IntStream.rangeClosed(
                            Integer.parseInt(slice.group(1)), Integer.parseInt(slice.group(2)))
                        .mapToObj(i -> "x[" + i + "]")
                        .collect(Collectors.joining(" ")));
    return OPERAND
        .matcher(spelled)
        .replaceAll(
            operand ->
                switch (random.nextInt(9)) {
                  case 0 -> "x[" + random.nextInt(4) + "]";
                  case 1 -> String.valueOf(random.nextInt(-1, 4));
                  default -> operand.group();
                });
  }

  private static void compare(String domain, Stream<String> constraints, Random random, int runs) {
    String variables = "<array id='x' size='[4]'>" + domain + "</array>";
    List<String> accepted = constraints.filter(xml -> isAccepted(variables, xml)).toList();
    compare(new ChocoProvider(), read(variables, accepted), random, runs);
    // So many constraints without an encoding would give them all to Choco.
    List<String> encoded =
        accepted.stream()
            .filter(
                xml ->
                    read(variables, List.of(xml)).dpi().knowledge().stream()
                        .allMatch(s -> new EncodingSize().admits(s.formula())))
            .toList();
    assertThat(encoded).hasSizeGreaterThan(accepted.size() / 4);
    compare(new PbProvider(), read(variables, encoded), random, runs);
  }

  private static Document<Constraint> read(String variables, List<String> constraints) {
    return Instances.read(Instances.xml(variables, String.join("\n", constraints)), "one");
  }

  private static void compare(
      ReasonerProvider<Constraint> provider,
      Document<Constraint> document,
      Random random,
      int runs) {

    SentenceTable<Constraint> table = new SentenceTable<>(document.dpi());
    Domain values = Instances.variables(document).get(0).domain();
    IndexSet everything = IndexSet.range(0, (int) Math.pow(values.size(), 4));
    List<IndexSet> models =
        IntStream.range(0, table.size())
            .mapToObj(i -> everything.filter(n -> holds(table.get(i), values, n)))
            .toList();
    for (int run = 0; run < runs; run++) {
      try (Reasoner<Constraint> reasoner = provider.open(table, Cancellation.NEVER)) {
        for (int call = 0; call < 200; call++) {
          IndexSet on = IndexSet.of(random.ints(random.nextInt(5), 0, models.size()));
          int goal = random.nextInt(models.size());
          boolean entailment = random.nextBoolean();
          IndexSet wanted = entailment ? everything.minus(models.get(goal)) : everything;
          Verdict verdict = entailment ? reasoner.entails(on, goal) : reasoner.violates(on);
          IndexSet claim =
              verdict instanceof Verdict.Yes yes ? yes.core() : ((Verdict.No) verdict).grown();
          assertThat(verdict.isYes() ? on.containsAll(claim) : claim.containsAll(on)).isTrue();
          assertThat(claim.stream().mapToObj(models::get).reduce(wanted, IndexSet::intersection))
              .as(
                  "%s for %s, goal %s",
                  verdict,
                  table.get(on).stream().map(Constraint::text).toList(),
                  entailment ? table.get(goal).text() : "none")
              .matches(solutions -> solutions.isEmpty() == verdict.isYes());
        }
        assertThat(reasoner.decidedBy().orElse("choco")).startsWith(provider.name());
      }
    }
  }

  private static boolean holds(Constraint constraint, Domain domain, int assignment) {
    int size = domain.size();
    return constraint.holds(x -> domain.value(assignment / (int) Math.pow(size, x.index()) % size));
  }

  private static boolean isAccepted(String variables, String xml) {
    try {
      read(variables, List.of(xml));
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
