package dev.inquest.csp.internal.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.input.Document;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Constraint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GlobalsTest {
  private static final String VARIABLES = "<array id='x' size='[4]'> -1..3 </array>";
  private static final String XS = "<list> x[] </list>";

  /** Constraints that the reference checker can judge as well. */
  static Stream<String> standard() {
    return """
    <intension> or(eq(dist(x[0],x[1]),2),and(in(x[2],set(0,3)),gt(sqr(x[3]),3))) </intension>
    <extension> $ <supports> (0,1,2,3)(*,1,*,0)(2,2,2,2) </supports></extension>
    <extension> $ <conflicts> (0,1,2,3)(*,1,*,0)(2,*,*,*) </conflicts></extension>
    <extension><list> x[0] </list><supports> -1 1..2 </supports></extension>
    <regular> $ <transitions> (a,0,a)(a,1,b)(b,2,a)(b,1,b) </transitions><start> a </start><final> b </final></regular>
    <mdd><list> x[0..1] </list><transitions> (r,0,a)(r,1,b)(a,2,t)(b,0,t)(b,1,t) </transitions></mdd>
    <allDifferent> x[] </allDifferent>
    <allDifferent> $ <except> 0 </except></allDifferent>
    <allDifferent><list> x[0..1] </list><list> x[2..3] </list></allDifferent>
    <allDifferent><matrix> (x[0],x[1])(x[2],x[3]) </matrix></allDifferent>
    <allEqual> x[] </allEqual>
    <ordered> $ <lengths> 1 0 1 </lengths><operator> le </operator></ordered>
    <lex><list> x[0..1] </list><list> x[2..3] </list><operator> gt </operator></lex>
    <lex><matrix> (x[0],x[1])(x[2],x[3]) </matrix><operator> le </operator></lex>
    <sum> $ <coeffs> 2 -1 3 1 </coeffs><condition> (in,2..5) </condition></sum>
    <sum><list> x[0..1] </list><coeffs> x[1..2] </coeffs><condition> (ne,x[3]) </condition></sum>
    <count><list> x[0..2] </list><values> 0 2 </values><condition> (eq,x[3]) </condition></count>
    <nValues> $ <except> 0 </except><condition> (eq,2) </condition></nValues>
    <cardinality> $ <values closed="true"> 0 1 2 </values><occurs> 0..1 1..2 1..3 </occurs></cardinality>
    <minimum><list> x[0..2] </list><condition> (eq,x[3]) </condition></minimum>
    <maximum> $ <condition> (lt,2) </condition></maximum>
    <noOverlap><origins> x[0..2] </origins><lengths> 1 2 1 </lengths></noOverlap>
    <cumulative><origins> x[] </origins><lengths> 2 1 2 3 </lengths><heights> 1 2 2 1 </heights><condition> (le,3) </condition></cumulative>
    <binPacking> $ <sizes> 2 1 2 3 </sizes><condition> (le,3) </condition></binPacking>
    <knapsack> $ <weights> 1 2 3 4 </weights><condition> (le,6) </condition><profits> 4 1 1 2 </profits><condition> (ge,7) </condition></knapsack>
    <intension> eq(div(x[0],sub(x[1],4)),mod(sub(x[2],2),add(x[3],2))) </intension>
    <intension> lt(pow(sub(x[0],4),x[1]),mod(x[2],-2)) </intension>
    <intension> iff(gt(x[0],0),gt(x[1],0),xor(gt(x[2],0),gt(x[3],0),gt(x[0],1))) </intension>
    <intension> ne(x[0],x[1],if(lt(x[2],1),x[3],neg(x[3]))) </intension>
    <allDifferent><list> x[0..1] </list><list> x[2..3] </list><except> (0,0)(1,2) </except></allDifferent>
    <allDifferent><matrix> (x[0],x[1])(x[2],x[3]) </matrix><except> 0 1 </except></allDifferent>
    <ordered><list> x[0..1] </list><lengths> x[2] </lengths><operator> gt </operator></ordered>
    <precedence> x[] </precedence>
    <precedence> $ <values covered="true"> 2 0 </values></precedence>
    <channel><list startIndex="-1"> x[] </list></channel>
    <channel><list startIndex="2"> x[0..1] </list><list startIndex="-1"> x[2..3] </list></channel>
    <cardinality><list> x[0..1] </list><values> x[2] </values><occurs> x[3] </occurs></cardinality>
    <element><list startIndex="-1"> x[0] x[1] x[0] x[1] x[0] </list><index> x[2] </index><value> x[3] </value></element>
    <noOverlap><origins> x[0..2] </origins><lengths> 3 0 1 </lengths></noOverlap>
    <noOverlap zeroIgnored="false"><origins> x[0..2] </origins><lengths> 3 0 1 </lengths></noOverlap>
    <noOverlap><origins> (x[0],x[1])(x[2],x[3]) </origins><lengths> (3,3)(0,2) </lengths></noOverlap>
    <binPacking> $ <sizes> 2 1 2 3 </sizes><limits> 3 2 </limits></binPacking>
    <binPacking> $ <sizes> 2 1 2 3 </sizes><conditions startIndex="1"> (ge,2)(in,1..3) </conditions></binPacking>
    <binPacking><list> x[0..2] </list><sizes> 2 1 2 </sizes><condition> (ge,3) </condition></binPacking>
    <slide><list offset="2"> x[] </list><intension> lt(%0,%1) </intension></slide>
    <slide circular="true"><list offset="3"> x[] </list><intension> lt(%0,%1) </intension></slide>
    <slide><list collect="2"> x[0..2] </list><list> x[1..3] </list><intension> le(add(%0,%1),%2) </intension></slide>
    <instantiation><list> x[1..2] </list><values> 0 3 </values></instantiation>
    <slide circular="true"><list collect="2"> x[] </list><intension> ne(%0,%1) </intension></slide>
    """
        .replace("$", XS)
        .lines();
  }

  /** Each with its number of solutions among the 625, counted by hand. */
  static Stream<String> counted() {
    return """
    20 <circuit> x[] </circuit>
    6 <circuit> $ <size> 4 </size></circuit>
    10 <channel> x[] </channel>
    2 <channel><list> x[0..1] </list><list startIndex="1"> x[2..3] </list></channel>
    75 <channel><list> x[0] </list><list> x[1..3] </list></channel>
    48 <channel><list> x[0..2] </list><value> x[3] </value></channel>
    50 <element><list startIndex="1"> x[0..1] </list><index> x[2] </index><value> x[3] </value></element>
    75 <element><matrix> (1,2)(3,0) </matrix><index> x[0..1] </index><condition> (gt,0) </condition></element>
    369 <element> $ <value> 2 </value></element>
    369 <element> $ <condition> (eq,2) </condition></element>
    544 <element> $ <condition> (in,{0,3}) </condition></element>
    544 <element><matrix> (x[0],x[1])(x[2],x[3]) </matrix><condition> (notin,0..2) </condition></element>
    61 <element><list> x[0..2] </list><index rank="first"> x[3] </index><value> 2 </value></element>
    98 <element><list startIndex="1"> x[0..2] </list><index rank="last"> x[3] </index><condition> (gt,1) </condition></element>
    61 <allEqual> $ <except> 0 </except></allEqual>
    5 <allEqual> $ <except/></allEqual>
    25 <allEqual><list> x[0..1] </list><list> x[2..3] </list></allEqual>
    120 <allDifferent> $ <except> 9999999999 </except></allDifferent>
    25 <extension><list> x[0..1] </list><supports> (0,1)(2,-9999999999) </supports></extension>
    125 <extension><list> x[0] </list><supports> 1 9999999999 </supports></extension>
    353 <precedence> $ <values> 0 1 </values></precedence>
    97 <precedence> $ <values covered="true"> 0 1 </values></precedence>
    6 <binPacking> $ <sizes> 1x4 </sizes><loads> 2 2 </loads></binPacking>
    500 <allDifferent> div(0,x[0]) 1 </allDifferent>
    0 <allDifferent> x[0] x[1] x[0] </allDifferent>
    125 <extension><list> x[0] x[0] </list><supports> (0,1)(2,2) </supports></extension>
    0 <extension> $ <supports/></extension>
    250 <sum><list> x[0] </list><condition> (in,{0,3,7}) </condition></sum>
    375 <sum><list> x[0] </list><condition> (notin,{0,3}) </condition></sum>
    375 <intension> lt(mul(x[0],3000000000),4000000000) </intension>
    375 <clause> gt(x[0],2) gt(x[0],0) </clause>
    """
        .replace("$", XS)
        .lines();
  }

  static Stream<String> all() {
    Stream<String> more =
        """
        <noOverlap><origins> (x[0],x[1])(x[2],x[3])(1,1) </origins><lengths> (1,2)(2,1)(2,2) </lengths></noOverlap>
        <noOverlap><origins> (x[0],x[1])(x[2],x[3])(0,1) </origins><lengths> (1,2)(2,1)(1,1) </lengths></noOverlap>
        <noOverlap><origins> x[0..1] </origins><lengths> x[2..3] </lengths></noOverlap>
        <cumulative><origins> x[0..1] </origins><lengths> x[2] 2 </lengths><heights> 2 x[3] </heights><condition> (lt,4) </condition></cumulative>
        <regular> $ <transitions> (a,1,a)(a,1,b)(b,2,a) </transitions><start> a </start><final> b </final></regular>
        <element><list> x[] </list><index> x[0] </index><value> x[1] </value></element>
        <nValues><list> x[0] x[1] x[0] </list><condition> (eq,x[1]) </condition></nValues>
        <group><extension><list> %... </list><conflicts> (0,*)(1,2) </conflicts></extension><args> x[0..1] </args><args> x[1..2] </args></group>
        <group><extension><list> %... </list><supports> (0,*)(1,2) </supports></extension><args> x[0..1] </args><args> x[2..3] </args></group>
        """
            .replace("$", XS)
            .lines();
    return Stream.of(standard(), counted().map(row -> row.split(" ", 2)[1]), more)
        .flatMap(rows -> rows);
  }

  @ParameterizedTest
  @MethodSource("all")
  void postingAndNegationAgreeWithBruteForce(String xml) {
    Document<Constraint> document = Instances.read(Instances.xml(VARIABLES, xml), "one");
    Constraint constraint = document.dpi().knowledge().get(0).formula();
    for (Constraint side : List.of(constraint, constraint.negation())) {
      ChocoEncoding encoding = new ChocoEncoding(new Model());
      IntVar[] x = encoding.variables(Instances.variables(document));
      side.post(encoding);
      Set<List<Integer>> found = new HashSet<>();
      while (encoding.model().getSolver().solve()) {
        found.add(Arrays.stream(x).map(IntVar::getValue).toList());
      }
      assertThat(found).as(side.text()).isEqualTo(new HashSet<>(solutions(side)));
    }
  }

  @ParameterizedTest
  @MethodSource("counted")
  void hasTheKnownNumberOfSolutions(String row) {
    String[] cells = row.split(" ", 2);
    assertThat(
            solutions(
                Instances.read(Instances.xml(VARIABLES, cells[1]))
                    .dpi()
                    .knowledge()
                    .get(0)
                    .formula()))
        .as(row)
        .hasSize(Integer.parseInt(cells[0]));
  }

  /** The symbol blue is in no domain. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | <extension><list> s[] </list><supports> (blue,red)(red,green) </supports></extension>
          6 | <extension><list> s[] </list><conflicts> (blue,*)(red,green) </conflicts></extension>
          4 | <extension><list> s[0] </list><supports> blue red </supports></extension>
          0 | <extension><list> s[0] </list><supports> blue </supports></extension>
          8 | <extension><list> s[0] </list><conflicts> blue </conflicts></extension>
          4 | <allDifferent><list> s[] </list><except> blue </except></allDifferent>
          4 | <allEqual><list> s[] </list><except> blue </except></allEqual>
          8 | <allEqual><list> s[] </list><except> red </except></allEqual>
          0 | <instantiation><list> s[] </list><values> red blue </values></instantiation>
          6 | <element><list> s[] </list><value> red </value></element>
          4 | <element><list> s[] </list><index> i </index><value> red </value></element>
          3 | <element><list> s[] </list><index rank="first"> i </index><value> red </value></element>
          """)
  void symbolsHaveTheKnownNumberOfSolutions(int count, String xml) {
    String variables =
        "<array id='s' size='[2]' type='symbolic'> green red </array><var id='i'> 0 1 </var>";
    Document<Constraint> document = Instances.read(Instances.xml(variables, xml));
    ChocoEncoding encoding = new ChocoEncoding(new Model());
    IntVar[] x = encoding.variables(Instances.variables(document));
    document.dpi().knowledge().get(0).formula().post(encoding);
    Set<List<Integer>> found = new HashSet<>();
    while (encoding.model().getSolver().solve()) {
      found.add(Arrays.stream(x).map(IntVar::getValue).toList());
    }
    assertThat(found).hasSize(count);
  }

  @ParameterizedTest
  @MethodSource("standard")
  void meansWhatTheReferenceCheckerSays(String xml, @TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("m.xml"), Instances.xml(VARIABLES, xml));
    Document<Constraint> document = Instances.read(Files.readString(file), "one");
    Constraint constraint = document.dpi().knowledge().get(0).formula();
    for (Constraint side : List.of(constraint, constraint.negation())) {
      List<List<Integer>> sample = new ArrayList<>(solutions(side));
      Collections.shuffle(sample, new Random(1));
      for (List<Integer> values :
          sample.subList(0, Math.min(Integer.getInteger("reference.samples", 4), sample.size()))) {
        assertThat(Instances.accepted(file, Instances.variables(document), values))
            .as("%s at %s", xml, values)
            .isEqualTo(side.equals(constraint));
      }
    }
  }

  private static List<List<Integer>> solutions(Constraint constraint) {
    return IntStream.range(0, 625)
        .mapToObj(n -> IntStream.of(1, 5, 25, 125).mapToObj(unit -> n / unit % 5 - 1).toList())
        .filter(values -> constraint.holds(variable -> values.get(variable.index())))
        .toList();
  }
}
