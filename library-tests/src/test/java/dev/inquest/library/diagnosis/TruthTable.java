package dev.inquest.library.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A formula over five variables, with its models worked out by no code of the product. */
record TruthTable(String text, int models) {
  static final int VARIABLES = 5;

  static TruthTable variable(int number) {
    int models = 0;
    for (int world = 0; world < 1 << VARIABLES; world++) {
      models |= (world >> number & 1) << world;
    }
    return new TruthTable(String.valueOf((char) ('a' + number)), models);
  }

  static TruthTable literal(Random random) {
    TruthTable variable = variable(random.nextInt(VARIABLES));
    return random.nextBoolean() ? variable : new TruthTable("!" + variable.text, ~variable.models);
  }

  static TruthTable random(Random random, int depth) {
    if (depth == 0) {
      return literal(random);
    }
    TruthTable a = random(random, random.nextInt(depth));
    TruthTable b = random(random, random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0, 1 -> a.join("&", b, a.models & b.models);
      case 2 -> a.join("|", b, a.models | b.models);
      case 3 -> a.join("xor", b, a.models ^ b.models);
      case 4 -> a.join("<->", b, ~(a.models ^ b.models));
      default -> a.join("->", b, ~a.models | b.models);
    };
  }

  /** Returns every literal, and every implication between two. */
  static List<TruthTable> simple() {
    List<TruthTable> literals = new ArrayList<>();
    for (int i = 0; i < VARIABLES; i++) {
      TruthTable variable = variable(i);
      literals.add(variable);
      literals.add(new TruthTable("!" + variable.text, ~variable.models));
    }
    List<TruthTable> all = new ArrayList<>(literals);
    literals.forEach(a -> literals.forEach(b -> all.add(a.join("->", b, ~a.models | b.models))));
    return all;
  }

  TruthTable join(String connective, TruthTable other, int joined) {
    return new TruthTable("(" + text + " " + connective + " " + other.text + ")", joined);
  }
}
