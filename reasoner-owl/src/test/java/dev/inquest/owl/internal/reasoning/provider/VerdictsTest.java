package dev.inquest.owl.internal.reasoning.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Verdicts that follow from OWL 2, XML Schema 1.1 and SWRL. The rows are model-labelled. */
class VerdictsTest {
  private static final String RULE =
      "DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) BuiltInAtom(%s)) Head(DataPropertyAtom(:d ?x"
          + " ?w))) DataPropertyAssertion(:d :a 2)";
  private static final String ALONG =
      " ClassAssertion(ObjectAllValuesFrom(:r0 owl:Nothing) :a) ObjectPropertyAssertion(:r17 :a"
          + " :a)";
  private static final String DOUBLING =
      "SubObjectPropertyOf(ObjectPropertyChain(:r%2$d :r%2$d) :r%1$d)";

  /** Reads functional syntax, with ?x for a variable, and 'text'^type or 5 for a literal. */
  private static List<OWLAxiom> axioms(String text) {
    return Problems.axioms(
        text.replaceAll("(?<=[ (])(-?\\d+)(?=\\)| [-\\d'?x])", "'$1'^integer")
            .replaceAll("'\\^(\\w+)(?![\\w:])", "'^xsd:$1")
            .replace("'^", "'^^")
            .replaceAll("(?<=[ (])\\?([a-z])", "Variable(:$1)")
            .replace("swrlb:", "http://www.w3.org/2003/11/swrlb#")
            .replace('\'', '"'));
  }

  private static Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> table) {
    return new HermitProvider().open(table, Cancellation.after(Duration.ofSeconds(60)));
  }

  private static boolean consistent(String text) {
    SentenceTable<OWLAxiom> table = Problems.table(axioms(text), "consistency");
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      boolean consistent = !reasoner.inconsistent(Problems.all(table)).isYes();
      assertEquals(List.of(), reasoner.omissions());
      return consistent;
    }
  }

  private static String restricted(String range) {
    return range.replaceAll("([\\w:]+)\\[(.*?)](?!')", "DatatypeRestriction($1 $2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | xsd:boolean
          3 | xsd:byte[xsd:minInclusive 125]
          2 | xsd:short[xsd:maxExclusive -32766]
          1 | xsd:int[xsd:minInclusive 2147483647]
          1 | xsd:long[xsd:minExclusive 9223372036854775806]
          2 | xsd:unsignedByte[xsd:minInclusive 254]
          1 | xsd:unsignedShort[xsd:minInclusive 65535]
          1 | xsd:unsignedInt[xsd:minInclusive 4294967295]
          1 | xsd:unsignedLong[xsd:minInclusive 18446744073709551615]
          1 | DataIntersectionOf(xsd:nonNegativeInteger xsd:nonPositiveInteger)
          1 | DataIntersectionOf(xsd:integer DataComplementOf(DataUnionOf(xsd:positiveInteger xsd:negativeInteger)))
          0 | xsd:decimal[xsd:minInclusive '1/3'^owl:rational xsd:maxInclusive '1/3'^owl:rational]
          1 | owl:real[xsd:minInclusive '1/2'^owl:rational xsd:maxInclusive '0.50'^decimal]
          2 | xsd:float[xsd:minInclusive '0'^float xsd:maxInclusive '0'^float]
          1 | xsd:double[xsd:minExclusive '1.7976931348623157E308'^double]
          4 | DataOneOf('1'^int '1.0'^decimal '1'^float '1'^double '1')
          2 | DataOneOf('0.0'^double '-0.0'^double)
          1 | xsd:string[xsd:maxLength 0]
          0 | xsd:string[xsd:minLength 3 xsd:pattern 'a?b?']
          1 | xsd:token[xsd:pattern ' *a *']
          1 | xsd:normalizedString[xsd:pattern '\\\\s']
          1 | xsd:NCName[xsd:pattern '[a:1]']
          2 | xsd:Name[xsd:pattern '[a:1]']
          3 | xsd:NMTOKEN[xsd:pattern '[a:1]']
          1 | xsd:language[xsd:pattern 'e[n1]']
          2 | xsd:anyURI[xsd:pattern 'urn:[ab]']
          1 | xsd:hexBinary[xsd:length 0]
          2 | DataOneOf('0a'^hexBinary '0A'^hexBinary 'Cg=='^base64Binary)
          2 | DataOneOf('a'@en 'a'@EN 'a')
          1 | DataIntersectionOf(DataOneOf('a'@de-CH 'a'@en 'a') rdf:PlainLiteral[rdf:langRange 'de'])
          1 | DataIntersectionOf(DataOneOf('a'@en 'a') rdf:langString)
          1 | DataOneOf('<a/>'^rdf:XMLLiteral '<a></a>'^rdf:XMLLiteral)
          2 | DataOneOf('2020-01-01T12:00:00Z'^dateTime '2020-01-01T13:00:00+01:00'^dateTime)
          1 | DataOneOf('2020-01-01T24:00:00'^dateTime '2020-01-02T00:00:00.000'^dateTime)
          0 | DataIntersectionOf(xsd:dateTimeStamp DataOneOf('2020-01-01T00:00:00'^dateTime))
          0 | DataIntersectionOf(xsd:date xsd:dateTime)
          0 | xsd:date[xsd:minExclusive '2021-02-28'^date xsd:maxExclusive '2021-03-01'^date]
          1 | xsd:time[xsd:minInclusive '12:00:00'^time xsd:maxInclusive '12:00:00'^time]
          1 | xsd:gYear[xsd:minInclusive '2020'^gYear xsd:maxInclusive '2020'^gYear]
          1 | xsd:gYearMonth[xsd:minInclusive '2020-02'^gYearMonth xsd:maxInclusive '2020-02'^gYearMonth]
          1 | xsd:gMonthDay[xsd:minInclusive '--02-29'^gMonthDay xsd:maxInclusive '--02-29'^gMonthDay]
          0 | xsd:gMonth[xsd:minExclusive '--12'^gMonth]
          0 | xsd:gDay[xsd:maxExclusive '---01'^gDay]
          2 | xsd:yearMonthDuration[xsd:minExclusive 'P11M'^duration xsd:maxInclusive 'P1Y1M'^duration]
          1 | DataIntersectionOf(xsd:yearMonthDuration xsd:dayTimeDuration)
          0 | DataIntersectionOf(DataOneOf('P30D'^duration) xsd:duration[xsd:maxInclusive 'P1M'^duration])
          """)
  void aRangeHasSoManyValues(int count, String range) {
    String atLeast = "ClassAssertion(DataMinCardinality(%d :d %s) :a)";
    assertTrue(consistent(atLeast.formatted(count, restricted(range))));
    assertFalse(consistent(atLeast.formatted(count + 1, restricted(range))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          \\d+; ٣4; a
          \\w; é; _
          a\\sb; a b; asb
          a@b#c&d~<1>; a@b#c&d~<1>; a
          ^a$; ^a$; a
          [a-z-[aeiou]]; b; e
          [^a-c]; d; b
          [+-]; -; ,
          \\p{Lu}\\P{Lu}; Ab; AB
          \\p{IsGreek}; λ; l
          \\i\\c*; a-1; 1a
          .; 😀; ab
          (ab|c){2,3}; abc; cccc
          """)
  void aPatternIsOneOfXmlSchema(String pattern, String fits, String other) {
    String text =
        "DataPropertyRange(:d DatatypeRestriction(xsd:string xsd:pattern '%s'))"
            + " DataPropertyAssertion(:d :a '%s')";
    String escaped = pattern.replace("\\", "\\\\");
    assertTrue(consistent(text.formatted(escaped, fits)));
    assertFalse(consistent(text.formatted(escaped, other)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          equal | 1 '1'^double | 1 '1'
          notEqual | 'NaN'^double 'NaN'^double | 1 '1.0'^decimal
          lessThan | 'B' 'a' | 'P30D'^duration 'P1M'^duration
          lessThanOrEqual | '2020-01-01'^date '2020-01-01'^date | 2 1
          greaterThan | '1.5'^float 1 | '2' 1
          greaterThanOrEqual | 'P1Y'^duration 'P12M'^duration | 1 2
          add | '0.6'^decimal '0.1'^decimal '0.2'^decimal '0.3'^decimal | 3 1 1
          subtract | -1 1 2 | 1 1 2
          multiply | 24 2 3 4 | 6 2 '3'
          divide | '0.5'^decimal 1 2 | 0 1 0
          integerDivide | -3 -7 2 | -4 -7 2
          mod | -1 -7 2 | 1 -7 2
          pow | '0.125'^decimal 2 -3 | 6 2 3
          unaryPlus | -1 -1 | 1 -1
          unaryMinus | 1 -1 | 1 1
          abs | 1 -1 | -1 -1
          ceiling | -1 '-1.5'^decimal | -2 '-1.5'^decimal
          floor | -2 '-1.5'^decimal | -1 '-1.5'^decimal
          round | -2 '-2.5'^decimal | -3 '-2.5'^double
          roundHalfToEven | 2 '2.5'^decimal | 3 '2.5'^double
          booleanNot | 'true'^boolean '0'^boolean | 'true'^boolean 0
          stringConcat | 'a1b' 'a' 1 'b' | 'ba' 'a' 'b'
          substring | 'bc' 'abcd' 2 2 | 'cd' 'abcd' 2
          substringBefore | 'a' 'a-b-c' '-' | 'a' 'a' '-'
          substringAfter | 'b-c' 'a-b-c' '-' | 'c' 'a-b-c' '-'
          stringLength | 1 '😀' | 2 '😀'
          normalizeSpace | 'a b' ' a  b ' | 'ab' 'a b'
          upperCase | 'SS' 'ß' | 'a' 'a'
          lowerCase | 'a' 'A' | 'A' 'A'
          contains | 'abc' 'b' | 'abc' '.'
          containsIgnoreCase | 'abc' 'B' | 'b' 'ABC'
          stringEqualIgnoreCase | 'ab' 'AB' | 'ab' 'A'
          startsWith | 'abc' 'ab' | 'abc' 'bc'
          endsWith | 'abc' 'bc' | 'abc' 'ab'
          matches | 'abc' 'b.$' | 'abc' 'b$'
          """)
  void aBuiltInHoldsOrFails(String name, String holds, String fails) {
    String forbidden = "DLSafeRule(Body(BuiltInAtom(<swrlb:%s> %s)) Head())";
    assertFalse(consistent(forbidden.formatted(name, holds)));
    assertTrue(consistent(forbidden.formatted(name, fails)));
  }

  /** Each row is consistent, and is no longer so with its second part. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          HasKey(ObjectSomeValuesFrom(:r :A) () (:d)) DataPropertyAssertion(:d :a 1) DataPropertyAssertion(:d :b '1.0'^decimal) DifferentIndividuals(:a :b) ClassAssertion(ObjectSomeValuesFrom(:r :A) :a) ObjectPropertyAssertion(:r :b :c) | ClassAssertion(:A :c)
          HasKey(ObjectUnionOf(:A :B) (:r) ()) ClassAssertion(:A :a) ClassAssertion(:B :b) DifferentIndividuals(:a :b) ObjectPropertyAssertion(:r :a :c) ObjectPropertyAssertion(:r :b _:x) ObjectPropertyAssertion(:r _:x :c) | TransitiveObjectProperty(:r)
          HasKey(owl:Thing () (:d)) SubClassOf(owl:Thing DataSomeValuesFrom(:d xsd:boolean)) DifferentIndividuals(:a :b) | DifferentIndividuals(:a :b :c)
          DLSafeRule(Body(ClassAtom(:A ?x)) Head()) ClassAssertion(ObjectSomeValuesFrom(:r :A) :a) | ClassAssertion(ObjectAllValuesFrom(:r ObjectOneOf(:b)) :a)
          DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) BuiltInAtom(<swrlb:lessThan> ?v 18)) Head()) ClassAssertion(DataSomeValuesFrom(:d xsd:integer) :a) | DataPropertyRange(:d xsd:negativeInteger)
          DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) BuiltInAtom(<swrlb:add> ?w ?v 1)) Head(DataPropertyAtom(:e ?x ?w))) DataPropertyAssertion(:d :a 127) | DataPropertyRange(:e xsd:byte)
          DLSafeRule(Body(DataPropertyAtom(:d ?x ?v)) Head(ClassAtom(owl:Thing ?x) ClassAtom(:A ?x))) DataPropertyAssertion(:d :a 1) | SubClassOf(:A owl:Nothing)
          DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) ClassAtom(owl:Nothing ?x)) Head()) DataPropertyAssertion(:d :a 1) | DataPropertyRange(:d xsd:string)
          DLSafeRule(Body(ObjectPropertyAtom(owl:topObjectProperty ?x ?y) ClassAtom(:A ?x) ClassAtom(:B ?y)) Head()) ClassAssertion(:A :a) | ClassAssertion(:B :b)
          DatatypeDefinition(:Age xsd:byte) DataPropertyAssertion(:d :a '100'^:Age) | DataPropertyAssertion(:d :a '200'^:Age)
          DataPropertyAssertion(:d :a '2020-02-29T00:00:00Z'^dateTime) | DataPropertyAssertion(:d :a '2021-02-29T00:00:00Z'^dateTime)
          DisjointDataProperties(:d :e) DataPropertyAssertion(:d :a 1) DataPropertyAssertion(:e :a '1'^float) | DataPropertyAssertion(:e :a '1'^byte)
          SubDataPropertyOf(:d owl:bottomDataProperty) | DataPropertyAssertion(:d :a 1)
          """)
  void oneMoreAxiomMakesAFault(String sound, String more) {
    assertTrue(consistent(sound));
    assertFalse(consistent(sound + " " + more));
  }

  /** The goal follows from the premises, and not from nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          DataPropertyRange(:d xsd:byte) | DLSafeRule(Body(DataPropertyAtom(:d ?x ?v)) Head(DataRangeAtom(xsd:integer ?v)))
          DataPropertyRange(:d xsd:byte) | DLSafeRule(Body(DataPropertyAtom(:d ?x ?v)) Head(BuiltInAtom(<swrlb:lessThan> ?v 128)))
          SubDataPropertyOf(:d :e) | DLSafeRule(Body(DataPropertyAtom(:d ?x ?v)) Head(DataPropertyAtom(:e ?x ?v)))
          SubClassOf(DataSomeValuesFrom(:d xsd:integer) :A) | DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) DataRangeAtom(xsd:byte ?v)) Head(ClassAtom(:A ?x)))
          DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) BuiltInAtom(<swrlb:greaterThan> ?v 5)) Head(ClassAtom(:A ?x))) | DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) DataRangeAtom(xsd:integer ?v) BuiltInAtom(<swrlb:greaterThan> ?v 9)) Head(ClassAtom(:A ?x)))
          HasKey(:A () (:d)) SubClassOf(:B :A) SubDataPropertyOf(:e :d) | HasKey(:B (:r) (:e))
          ReflexiveObjectProperty(:r) TransitiveObjectProperty(:r) DLSafeRule(Body(ObjectPropertyAtom(:r ?x ?x)) Head(ClassAtom(:A ?x))) | ClassAssertion(:A :new)
          TransitiveObjectProperty(:r) EquivalentObjectProperties(:r ObjectInverseOf(:s)) | SubObjectPropertyOf(ObjectPropertyChain(:s :s :s) :s)
          """)
  void aGoalFollows(String premises, String goal) {
    SentenceTable<OWLAxiom> table = Problems.table(axioms(premises), "consistency");
    IndexSet all = Problems.all(table);
    int number = table.number(axioms(goal).get(0));
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertTrue(reasoner.entails(all, number).isYes());
      assertFalse(reasoner.entails(IndexSet.EMPTY, number).isYes());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 25, 33})
  void aLongListKeepsEveryPairApart(int size) {
    String names =
        IntStream.range(0, size).mapToObj(i -> ":n" + i).collect(Collectors.joining(" "));
    String lists =
        "DisjointClasses(%s) DifferentIndividuals(%s) ClassAssertion(:n0 :a) "
            .formatted(names, names);
    assertTrue(consistent(lists + "ClassAssertion(:n1 :b)"));
    for (int i = 1; i < size; i++) {
      assertFalse(consistent(lists + "ClassAssertion(:n" + i + " :a)"));
      assertFalse(consistent(lists + "SameIndividual(:n0 :n" + i + ")"));
    }
  }

  static Stream<Arguments> limits() {
    String some = "ClassAssertion(DataSomeValuesFrom(:d DatatypeRestriction(%s)) :a)";
    String pattern = some.formatted("xsd:string xsd:pattern '%s'");
    return Stream.of(
        Arguments.of(
            "be counted",
            "TransitiveObjectProperty(:r) FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r"
                + " :a :b)"),
        Arguments.of("in a cycle", DOUBLING.formatted(0, 17) + DOUBLING.formatted(17, 0) + ALONG),
        Arguments.of("takes no facet", some.formatted("xsd:integer xsd:length 1")),
        Arguments.of("needs a whole number", some.formatted("xsd:string xsd:length '1'")),
        Arguments.of(
            "further than 1000",
            "ClassAssertion(ObjectMinCardinality(5000 :r) :a) ObjectPropertyRange(:r :A)"),
        Arguments.of("10000 characters", pattern.formatted("a".repeat(10_001))),
        Arguments.of("100 levels", pattern.formatted("(".repeat(101) + ")".repeat(101))),
        Arguments.of("regular expression of XML Schema", pattern.formatted("a**")),
        Arguments.of(
            "10000 characters",
            some.formatted("xsd:decimal xsd:minInclusive '" + "1".repeat(10_001) + "'^decimal")),
        Arguments.of("8 digits", some.formatted("xsd:gYear xsd:minInclusive '123456789'^gYear")),
        Arguments.of(
            "no value of xsd:byte",
            "ClassAssertion(DataHasValue(:d '200'^byte) :a) FunctionalDataProperty(:d)"),
        Arguments.of("no value of xsd:date", "DataPropertyAssertion(:e :a '2021-02-29'^date)"),
        Arguments.of("100000 bits", RULE.formatted("<swrlb:multiply> ?w ?v ?v")),
        Arguments.of("not among those", RULE.formatted("<swrlb:sin> ?w ?v")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("limits")
  void pastALimitItIsUndecidedAndNamesAnAxiom(String reason, String text) {
    String rest = " DataPropertyRange(:d xsd:integer)";
    SentenceTable<OWLAxiom> table = Problems.table(axioms(text + rest), "consistency");
    String message;
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertFalse(reasoner.inconsistent(Problems.all(table)).isYes());
      message = String.join("\n", reasoner.omissions());
    } catch (UndecidedException e) {
      message = e.getMessage();
    }
    assertTrue(message.contains(reason) && message.contains("\n  ax"), message);
  }

  static Stream<Arguments> distantLimits() {
    return Stream.of(
        Arguments.of("come to no end", RULE.formatted("<swrlb:add> ?w ?v 1")),
        Arguments.of(
            "come to no end",
            "DLSafeRule(Body(DataPropertyAtom(:d ?x ?v) BuiltInAtom(<swrlb:abs> ?w ?v)) Head())"
                + " ClassAssertion(DataSomeValuesFrom(:d xsd:integer) :a)"));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("distantLimits")
  void soItIsAfterLongWork(String reason, String text) {
    pastALimitItIsUndecidedAndNamesAnAxiom(reason, text);
  }

  /** The loop on r17 gives one on r0, whose paths would be 2^17 steps long if spelt out. */
  @Test
  void chainsThatDoubleAreFollowedWithoutUnfoldingThem() {
    String chains =
        IntStream.range(0, 17)
            .mapToObj(i -> DOUBLING.formatted(i, i + 1))
            .collect(Collectors.joining());
    SentenceTable<OWLAxiom> table = Problems.table(axioms(chains + ALONG), "consistency");
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertTrue(reasoner.inconsistent(Problems.all(table)).isYes());
    }
  }
}
