package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;

/**
 * Generates OWL 2 EL ontologies shaped like a medical terminology: disjoint branches, each a random
 * tree with some second parents, existential restrictions and definitions. Three planted axioms
 * each put a class under a second branch. Without them the ontology is coherent.
 */
final class ElOntology {
  private static final int BRANCHES = 8;
  private static final int ROLES = 12;
  private static final int FAULTS = 3;

  private final Random random;
  private final Set<String> axioms = new LinkedHashSet<>();
  private int classes = BRANCHES;

  private ElOntology(long seed) {
    random = new Random(seed);
  }

  /** Writes about so many axioms, at least a few hundred, in functional syntax. */
  static void write(Path file, int axioms, long seed) {
    ElOntology ontology = new ElOntology(seed);
    ontology.grow(Math.max(axioms, 300) - FAULTS);
    ontology.plantFaults();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Prefix(:=<http://example.org/el#>)\nOntology(<http://example.org/el>\n");
      for (String axiom : ontology.axioms) {
        out.write(axiom + "\n");
      }
      out.write(")\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void grow(int size) {
    for (int first = 0; first < BRANCHES; first++) {
      for (int second = first + 1; second < BRANCHES; second++) {
        axioms.add("DisjointClasses(:C" + first + " :C" + second + ")");
      }
    }
    axioms.add("TransitiveObjectProperty(:r0)");
    for (int role = 1; role < ROLES; role += 3) {
      axioms.add("SubObjectPropertyOf(:r" + role + " :r" + (role - 1) + ")");
    }
    while (axioms.size() < size) {
      addClass();
    }
  }

  /** Class n lies in branch n modulo the branches. Only the upper half points to the lower. */
  private void addClass() {
    int branch = classes % BRANCHES;
    String name = ":C" + classes;
    String parent = among(branch, classes);
    boolean describable = branch >= BRANCHES / 2;
    if (describable && classes > 100 * BRANCHES && random.nextInt(10) == 0) {
      axioms.add(
          "EquivalentClasses(" + name + " ObjectIntersectionOf(" + parent + " " + some() + "))");
    } else {
      axioms.add("SubClassOf(" + name + " " + parent + ")");
      if (random.nextInt(10) == 0) {
        axioms.add("SubClassOf(" + name + " " + among(branch, classes) + ")");
      }
      if (describable && random.nextInt(3) > 0) {
        axioms.add("SubClassOf(" + name + " " + some() + ")");
      }
    }
    classes++;
  }

  private String some() {
    String filler = among(random.nextInt(BRANCHES / 2), classes);
    return "ObjectSomeValuesFrom(:r" + random.nextInt(ROLES) + " " + filler + ")";
  }

  /** Picks a class of the branch from those below the limit. */
  private String among(int branch, int limit) {
    return ":C" + (branch + BRANCHES * random.nextInt(limit / BRANCHES));
  }

  /** A class a tenth of the way down has some ten descendants, whatever the size. */
  private void plantFaults() {
    int rows = classes / BRANCHES;
    for (int branch = 0; branch < FAULTS; branch++) {
      int victim = branch + BRANCHES * (rows / 10 + 1 + random.nextInt(rows / 10));
      axioms.add("SubClassOf(:C" + victim + " " + among(branch + 1, victim) + ")");
    }
  }
}
