package dev.inquest.owl.internal.correction;

import dev.inquest.owl.internal.axiom.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLEntity;

/** Single edits of the constructs in an axiom, at any depth. */
final class TermEdits {
  /** Parts of a construct's name, each with what people mistake it for or what is weaker. */
  private static final List<List<String>> MISTAKEN =
      List.of(
          List.of("SomeValues", "AllValues"),
          List.of("AllValues", "SomeValues"),
          List.of("IntersectionOf", "UnionOf"),
          List.of("UnionOf", "IntersectionOf"),
          List.of("ExactCard", "MinCard", "MaxCard"),
          List.of("MinCard", "MaxCard", "ExactCard"),
          List.of("MaxCard", "MinCard", "ExactCard"),
          List.of("ObjectPropertyDomain", "ObjectPropertyRange"),
          List.of("ObjectPropertyRange", "ObjectPropertyDomain"),
          List.of("FunctionalObject", "InverseFunctionalObject"),
          List.of("InverseFunctionalObject", "FunctionalObject"));

  private static final Set<String> DIRECTED =
      Set.of("SubClassOf", "SubObjectPropertyOf", "SubDataPropertyOf", "ObjectPropertyAssertion");

  private TermEdits() {}

  /** Returns the term with one part replaced, for each part and each of its replacements. */
  static Stream<Object> anywhere(Object part, Function<Object, Stream<?>> edit) {
    Stream<Object> within =
        part instanceof Term term
            ? places(term)
                .flatMap(i -> anywhere(term.arguments().get(i), edit).map(x -> with(term, i, x)))
            : Stream.empty();
    return Stream.concat(edit.apply(part), within);
  }

  /** Another construct, the other direction, or a negation less or more. */
  static Stream<?> reworded(Object part) {
    if (!(part instanceof Term term)) {
      return Stream.empty();
    }
    String name = term.name();
    List<Object> arguments = term.arguments();
    int last = arguments.size() - 1;
    List<Object> found = new ArrayList<>();
    MISTAKEN.stream()
        .filter(row -> name.matches("(Object|Data)?" + row.get(0) + ".*"))
        .flatMap(row -> row.stream().skip(1).map(other -> name.replace(row.get(0), other)))
        .forEachOrdered(other -> found.add(new Term(other, arguments)));
    if (DIRECTED.contains(name)
        && arguments.get(last - 1) instanceof OWLEntity
        && arguments.get(last) instanceof OWLEntity) {
      found.add(with(with(term, last, arguments.get(last - 1)), last - 1, arguments.get(last)));
    }
    if (name.endsWith("ComplementOf") || name.equals("ObjectInverseOf")) {
      found.add(arguments.get(0));
    }
    return found.stream();
  }

  /** A conjunction, a disjunction or an enumeration without one of its operands. */
  static Stream<?> shortened(Object part) {
    if (!(part instanceof Term term)
        || !term.name().matches(".*(Intersection|Union|One)Of")
        || term.arguments().size() < 2) {
      return Stream.empty();
    }
    return places(term)
        .map(
            i -> {
              List<Object> others = new ArrayList<>(term.arguments());
              others.remove(i.intValue());
              return others.size() == 1 && !term.name().endsWith("OneOf")
                  ? others.get(0)
                  : new Term(term.name(), others);
            });
  }

  /** A cardinality that is so much looser, or one off. High lower bounds are costly to check. */
  static Stream<?> counted(Object part, int step) {
    if (!(part instanceof Term term
        && term.name().endsWith("Cardinality")
        && term.arguments().get(0) instanceof Integer count)) {
      return Stream.empty();
    }
    boolean upper = term.name().contains("Max");
    return Stream.of(count + step, count - step)
        .filter(n -> n >= 0 && (step == 1 || (upper ? n > count : n < count)))
        .map(n -> with(term, 0, n));
  }

  /** What is said of something, negated: the superclass, the type, a filler or a conjunct. */
  static Stream<?> negated(Object part) {
    if (!(part instanceof Term term)) {
      return Stream.empty();
    }
    Stream<Integer> said =
        switch (term.name()) {
          case "ClassAssertion" -> Stream.of(0);
          case "SubClassOf", "ObjectSomeValuesFrom", "ObjectAllValuesFrom" -> Stream.of(1);
          case "ObjectIntersectionOf" -> places(term);
          default -> Stream.empty();
        };
    return said.filter(
            i ->
                !(term.arguments().get(i) instanceof Term inner
                    && inner.name().equals("ObjectComplementOf")))
        .map(i -> with(term, i, new Term("ObjectComplementOf", List.of(term.arguments().get(i)))));
  }

  private static Stream<Integer> places(Term term) {
    return IntStream.range(0, term.arguments().size()).boxed();
  }

  static Term with(Term term, int place, Object argument) {
    List<Object> arguments = new ArrayList<>(term.arguments());
    arguments.set(place, argument);
    return new Term(term.name(), arguments);
  }
}
