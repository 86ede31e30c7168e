package dev.inquest.owl.oracle;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A finite stand-in for all data values. The generator's ranges cut the values into regions, and of
 * each the pool holds either all or at least {@link #ENOUGH}.
 */
final class DataDomain {
  /** Three properties, none of which is asked for more than three values. */
  private static final int ENOUGH = 9;

  private static final List<Value> POOL = pool();
  private static final Map<Term, BitSet> EXTENSIONS = new ConcurrentHashMap<>();

  private final Map<Term, Term> definitions = new HashMap<>();
  private final List<Integer> values = new ArrayList<>();

  DataDomain(List<Term> axioms) {
    axioms.stream()
        .filter(a -> a.is("DatatypeDefinition"))
        .forEach(a -> definitions.put(a.arg(0), a.arg(1)));
    if (Term.names(axioms, Oracle.DATA_PROPERTIES).isEmpty()) {
      return;
    }
    List<BitSet> regions = List.of(extension(Term.of("rdfs:Literal")));
    for (Term atom : axioms.stream().flatMap(DataDomain::atoms).distinct().toList()) {
      BitSet members = extension(atom);
      List<BitSet> finer = new ArrayList<>();
      for (BitSet region : regions) {
        if (!region.intersects(members)) {
          finer.add(region);
          continue;
        }
        BitSet inside = (BitSet) region.clone();
        BitSet outside = (BitSet) region.clone();
        inside.and(members);
        outside.andNot(inside);
        Stream.of(inside, outside).filter(part -> !part.isEmpty()).forEach(finer::add);
      }
      regions = finer;
    }
    regions.forEach(region -> region.stream().limit(ENOUGH).forEach(values::add));
  }

  int size() {
    return values.size();
  }

  /** Tells whether the value with this number is in the range, or is the literal. */
  boolean contains(Term range, int value) {
    return switch (range.head()) {
      case "DataUnionOf", "DataOneOf" -> range.args().stream().anyMatch(r -> contains(r, value));
      case "DataIntersectionOf" -> range.args().stream().allMatch(r -> contains(r, value));
      case "DataComplementOf" -> !contains(range.arg(0), value);
      default ->
          definitions.containsKey(range)
              ? contains(definitions.get(range), value)
              : extension(range).get(values.get(value));
    };
  }

  private static Stream<Term> atoms(Term term) {
    return term.is("DatatypeRestriction")
            || term.head().startsWith("\"")
            || term.head().startsWith("xsd:")
            || term.head().startsWith("rdf:")
            || term.head().startsWith("owl:r")
        ? Stream.of(term)
        : term.args().stream().flatMap(DataDomain::atoms);
  }

  private static BitSet extension(Term atom) {
    if (atom.args().size() > 3) {
      // Pairs of facets are too many to test each on the whole pool.
      BitSet both = (BitSet) extension(new Term(atom.head(), atom.args().subList(0, 3))).clone();
      List<Term> rest = new ArrayList<>(atom.args());
      rest.subList(1, 3).clear();
      both.and(extension(new Term(atom.head(), rest)));
      return both;
    }
    return EXTENSIONS.computeIfAbsent(
        atom,
        key -> {
          Predicate<Value> test = test(atom);
          BitSet members = new BitSet();
          IntStream.range(0, POOL.size()).filter(i -> test.test(POOL.get(i))).forEach(members::set);
          if (members.isEmpty() && atom.args().isEmpty()) {
            throw new IllegalArgumentException("not in the pool: " + atom);
          }
          return members;
        });
  }

  static Predicate<Value> test(Term atom) {
    if (atom.args().isEmpty()) {
      return atom.head().startsWith("\"") ? Value.of(atom)::equals : v -> v.isIn(atom.head());
    }
    Predicate<Value> test = test(atom.arg(0));
    for (int i = 1; i < atom.args().size(); i += 2) {
      String facet = atom.arg(i).head();
      Value bound = Value.of(atom.arg(i + 1));
      test = test.and(v -> v.meets(facet, bound));
    }
    return test;
  }

  private static List<Value> pool() {
    Set<Value> pool = new LinkedHashSet<>();
    BiConsumer<String, Object> add =
        (type, text) -> pool.add(Value.of(new Term("\"" + text + "\"^^xsd:" + type, List.of())));
    for (int i = -300; i <= 300; i++) {
      add.accept("decimal", i);
      add.accept("decimal", i / 64.0);
      add.accept("rational", (3 * i + 1) + "/192");
      pool.add(new Value("irrational", BigDecimal.valueOf(i / 64.0 + 0.001)));
    }
    for (String type : List.of("double", "float")) {
      IntStream.range(-16, 48).forEach(i -> add.accept(type, i / 16.0));
      Stream.of("-0.0", "NaN", "INF", "-INF").forEach(text -> add.accept(type, text));
    }
    Stream.of("1.0000001", "1.0000002").forEach(text -> add.accept("float", text));
    Stream.of("true", "false").forEach(text -> add.accept("boolean", text));
    Stream.of("", "@", "#", " ", "\t", "\n", "\r", "a&b", "^a$", "ab", "ba", "bb")
        .forEach(text -> add.accept("string", text));
    add.accept("rational", "2/3");
    for (int months = 0; months <= 13; months++) {
      for (int days : new int[] {0, 1, 2, 28, 29, 30, 31, 365, 366}) {
        for (int hours = 0; hours < 24; hours += 2) {
          add.accept("duration", "P" + months + "M" + days + "DT" + hours + "H");
        }
      }
    }
    for (int minute = 0; minute < 24 * 60; minute += 5) {
      BigDecimal clock = BigDecimal.valueOf(minute * 60L);
      pool.add(new Value("time", new Value.Moment(clock, null)));
      for (int hours = -14; hours <= 14 && minute % 30 == 0; hours++) {
        pool.add(new Value("time", new Value.Moment(clock, hours * 60)));
      }
    }
    for (int i = 0; i < 16; i++) {
      char letter = (char) ('a' + i);
      for (Object text :
          List.of(
              letter,
              i % 10,
              (char) (0x660 + i % 10),
              "c" + letter,
              "cc" + letter,
              "a".repeat(i))) {
        add.accept("string", text);
      }
      for (String hex : List.of("", "%02x".formatted(0x60 + i), "00%02x".formatted(i))) {
        pool.add(new Value("hexBinary", hex));
        pool.add(new Value("base64Binary", hex));
      }
      add.accept("integer", 10_000_000_000L + i);
      add.accept("integer", -10_000_000_000L - i);
      add.accept("anyURI", letter);
      pool.add(new Value("langString", letter + "@en"));
      pool.add(new Value("langString", letter + "@de"));
      pool.add(new Value("other", i));
    }
    for (int i = -12; i <= 14; i++) {
      for (int minutes = -14 * 60; minutes <= 15 * 60; minutes += 60) {
        String zone = minutes > 14 * 60 ? "" : ZoneOffset.ofTotalSeconds(minutes * 60).getId();
        add.accept("date", LocalDate.of(2020, 1, 1).plusDays(i) + zone);
        add.accept("gYearMonth", YearMonth.of(2020, 1).plusMonths(i) + zone);
        add.accept("gYear", (2020 + i) + zone);
      }
    }
    long noon = LocalDateTime.of(2020, 1, 1, 12, 0).toEpochSecond(ZoneOffset.UTC);
    for (int step = -10; step <= 30; step++) {
      for (int hours = -14; hours <= 14; hours++) {
        BigDecimal clock =
            BigDecimal.valueOf(noon + hours * 3600L).add(BigDecimal.valueOf(step, 5));
        pool.add(new Value("dateTime", new Value.Moment(clock, null)));
        pool.add(new Value("dateTime", new Value.Moment(clock, hours * 60)));
      }
    }
    return List.copyOf(pool);
  }
}
