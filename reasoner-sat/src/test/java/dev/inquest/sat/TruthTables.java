package dev.inquest.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Random formulas over a few variables, and their meaning by brute force. */
public final class TruthTables {
  public static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");

  /** A set of models is a long, with one bit for each assignment. */
  public static final long ALL = -1L;

  private TruthTables() {}

  public static Formula random(Random random, int depth) {
    if (random.nextInt(30) == 0) {
      return Formula.constant(random.nextBoolean());
    }
    if (depth == 0 || random.nextInt(5) == 0) {
      return Formula.literal(NAMES.get(random.nextInt(NAMES.size())), random.nextBoolean());
    }
    if (random.nextInt(7) == 0) {
      return Formula.not(random(random, depth - 1));
    }
    Connective connective =
        random.nextInt(3) == 0
            ? Connective.OR
            : List.of(Connective.values()).get(random.nextInt(5));
    int count = random.nextInt(4) == 0 ? 2 + random.nextInt(4) : 2;
    return new Formula.Compound(
        connective, Stream.generate(() -> random(random, depth - 1)).limit(count).toList());
  }

  public static long models(List<Formula> formulas) {
    return formulas.stream().mapToLong(TruthTables::models).reduce(ALL, (a, b) -> a & b);
  }

  public static long models(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      int bit = NAMES.indexOf(atom.name());
      assertThat(bit).as(atom.name()).isNotNegative();
      return LongStream.range(0, 64).map(row -> ((row >> bit) & 1) << row).sum();
    }
    if (formula instanceof Formula.Not not) {
      return ~models(not.operand());
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return formula == Formula.Constant.TRUE ? ALL : 0;
    }
    List<Formula> operands = compound.operands();
    long right = models(operands.get(operands.size() - 1));
    for (int i = operands.size() - 2; i >= 0; i--) {
      long left = models(operands.get(i));
      right =
          switch (compound.connective()) {
            case AND -> left & right;
            case OR -> left | right;
            case XOR -> left ^ right;
            case IMPLIES -> ~left | right;
            case IFF -> ~(left ^ right);
          };
    }
    return right;
  }

  public static boolean entails(long models, Formula goal) {
    return (models & ~models(goal)) == 0;
  }
}
