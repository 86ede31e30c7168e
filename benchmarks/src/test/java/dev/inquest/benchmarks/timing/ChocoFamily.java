package dev.inquest.benchmarks.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** Seeded Choco models without a solution. Every constraint is a suspect. */
enum ChocoFamily {
  /** 150 random binary tables over 25 variables, each forbidding half of the pairs. */
  RANDOM_TABLES {
    @Override
    void fill(Model model, Random random, List<Constraint> rules) {
      IntVar[] x = model.intVarArray("x", 25, 0, 5);
      while (rules.size() < 150) {
        Tuples allowed = new Tuples(true);
        IntStream.range(0, 36)
            .filter(i -> random.nextBoolean())
            .forEach(i -> allowed.add(i / 6, i % 6));
        rules.add(model.table(pick(x, 2, random), allowed));
      }
    }
  },
  /** 200 random inequalities over three of 40 variables. */
  RANDOM_LINEAR {
    @Override
    void fill(Model model, Random random, List<Constraint> rules) {
      IntVar[] x = model.intVarArray("x", 40, 0, 9);
      while (rules.size() < 200) {
        int[] factors = random.ints(3, 0, 6).map(f -> f < 3 ? f - 3 : f - 2).toArray();
        rules.add(model.scalar(pick(x, 3, random), factors, "<=", random.nextInt(-6, 12)));
      }
    }
  },
  /** Three colours for a random graph of 50 nodes and 200 edges. */
  COLOURING {
    @Override
    void fill(Model model, Random random, List<Constraint> rules) {
      IntVar[] x = model.intVarArray("x", 50, 1, 3);
      while (rules.size() < 200) {
        IntVar[] edge = pick(x, 2, random);
        rules.add(model.arithm(edge[0], "!=", edge[1]));
      }
    }
  },
  /** 600 precedences among 200 tasks, and a chain of ten that runs in a circle. */
  PRECEDENCES {
    @Override
    void fill(Model model, Random random, List<Constraint> rules) {
      IntVar[] x = model.intVarArray("x", 200, 0, 500, true);
      while (rules.size() < 600) {
        int first = random.nextInt(199);
        rules.add(
            model.arithm(
                x[random.nextInt(first + 1, 200)], "-", x[first], ">=", random.nextInt(1, 6)));
      }
      for (int i = 0; i < 10; i++) {
        rules.add(model.arithm(x[20 * i], "<", x[20 * (i + 1) % 200]));
      }
    }
  },
  /** A Latin square of order 10 with 60 random clues. */
  LATIN_SQUARE {
    @Override
    void fill(Model model, Random random, List<Constraint> rules) {
      IntVar[] x = model.intVarArray("x", 100, 1, 10);
      for (int i = 0; i < 10; i++) {
        rules.add(model.allDifferent(Arrays.copyOfRange(x, 10 * i, 10 * i + 10)));
        rules.add(
            model.allDifferent(
                IntStream.iterate(i, j -> j + 10)
                    .limit(10)
                    .mapToObj(j -> x[j])
                    .toArray(IntVar[]::new)));
      }
      for (IntVar cell : pick(x, 60, random)) {
        rules.add(model.arithm(cell, "=", random.nextInt(1, 11)));
      }
    }
  },
  /** Twelve people over 14 days, with so much leave on one day that it cannot be staffed. */
  ROTA {
    @Override
    void fill(Model model, Random random, List<Constraint> rules) {
      IntVar[][] works = model.boolVarMatrix("works", 14, 12);
      for (IntVar[] day : works) {
        rules.add(model.sum(day, ">=", 5));
        rules.add(model.arithm(pick(day, 1, random)[0], "=", 0));
      }
      for (int person = 0; person < 12; person++) {
        int p = person;
        IntVar[] days = Stream.of(works).map(day -> day[p]).toArray(IntVar[]::new);
        for (int start = 0; start + 5 <= 14; start++) {
          rules.add(model.sum(Arrays.copyOfRange(days, start, start + 5), "<=", 4));
        }
      }
      for (IntVar absent : pick(works[random.nextInt(14)], 8, random)) {
        rules.add(model.arithm(absent, "=", 0));
      }
    }
  };

  abstract void fill(Model model, Random random, List<Constraint> rules);

  Model model(int seed) {
    Model model = new Model();
    Random random = new Random(seed);
    List<Constraint> rules = new ArrayList<>();
    fill(model, random, rules);
    Collections.shuffle(rules, random);
    rules.forEach(Constraint::post);
    return model;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static IntVar[] pick(IntVar[] variables, int count, Random random) {
    return random
        .ints(0, variables.length)
        .distinct()
        .limit(count)
        .mapToObj(i -> variables[i])
        .toArray(IntVar[]::new);
  }
}
