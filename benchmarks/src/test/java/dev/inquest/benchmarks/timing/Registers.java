package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Generates ontologies that are mostly data: a small schema, many people, and one wrong entry. */
final class Registers {
  private static final String SCHEMA =
      """
      Prefix(:=<http://example.org/register#>)
      Ontology(<http://example.org/register>
      DisjointClasses(:Person :Company :Town)
      SubClassOf(:Employee :Person)
      SubClassOf(:Employee ObjectSomeValuesFrom(:worksFor :Company))
      ObjectPropertyDomain(:worksFor :Employee)
      ObjectPropertyRange(:worksFor :Company)
      InverseObjectProperties(:worksFor :employs)
      ObjectPropertyDomain(:livesIn :Person)
      ObjectPropertyRange(:livesIn :Town)
      FunctionalObjectProperty(:livesIn)
      ObjectPropertyDomain(:knows :Person)
      ObjectPropertyRange(:knows :Person)\
      """;

  private Registers() {}

  /** Writes about so many assertions, at least 400. In one, somebody works for a town. */
  static void writeAssertions(Path file, int assertions, long seed) throws IOException {
    Random random = new Random(seed);
    int places = assertions / 200;
    int people = (assertions - 2 * places) / 4;
    List<String> axioms = new ArrayList<>();
    for (int place = 0; place < places; place++) {
      axioms.add("ClassAssertion(:Company :company" + place + ")");
      axioms.add("ClassAssertion(:Town :town" + place + ")");
    }
    for (int person = 0; person < people; person++) {
      String employer = person == people / 2 ? "town" : "company";
      axioms.add("ClassAssertion(:Employee :person" + person + ")");
      axioms.add(link("worksFor", person, employer + random.nextInt(places)));
      axioms.add(link("livesIn", person, "town" + random.nextInt(places)));
      axioms.add(link("knows", person, "person" + random.nextInt(people)));
    }
    write(file, axioms);
  }

  /** Writes so many people with a number that is their key. Two who differ have the same. */
  static void writeKeys(Path file, int people) throws IOException {
    List<String> axioms = new ArrayList<>();
    axioms.add("HasKey(:Person () (:number))");
    axioms.add("DifferentIndividuals(:person0 :person" + people / 2 + ")");
    for (int person = 0; person < people; person++) {
      int number = person == people / 2 ? 0 : person;
      axioms.add("ClassAssertion(:Person :person" + person + ")");
      axioms.add("DataPropertyAssertion(:number :person" + person + " \"N" + number + "\")");
    }
    write(file, axioms);
  }

  private static String link(String property, int person, String other) {
    return "ObjectPropertyAssertion(:" + property + " :person" + person + " :" + other + ")";
  }

  private static void write(Path file, List<String> axioms) throws IOException {
    Files.writeString(file, SCHEMA + "\n" + String.join("\n", axioms) + "\n)\n");
  }
}
