package dev.inquest.csp.internal.model;

/** The operators of the sentence syntax, which include those of XCSP3's intension constraints. */
public enum Operator {
  NEG("-", 10, 1, 1),
  ADD("+", 8, 2, Operator.MANY),
  SUB("-", 8, 2, Operator.MANY),
  MUL("*", 9, 2, Operator.MANY),
  /** Truncates toward zero. */
  DIV("/", 9, 2, 2),
  /** Has the sign of the dividend. */
  MOD("%", 9, 2, 2),
  ABS("abs", 0, 1, 1),
  SQR("sqr", 0, 1, 1),
  /** A negative exponent divides, and so truncates. */
  POW("pow", 0, 2, 2),
  DIST("dist", 0, 2, 2),
  MIN("min", 0, 1, Operator.MANY),
  MAX("max", 0, 1, Operator.MANY),
  SUM("sum", 0, 1, Operator.MANY),
  /** Evaluates only the branch that the condition picks. */
  IF("if", 0, 3, 3),
  EQ("=", 7, 2, 2),
  NE("!=", 7, 2, 2),
  LT("<", 7, 2, 2),
  LE("<=", 7, 2, 2),
  GT(">", 7, 2, 2),
  GE(">=", 7, 2, 2),
  /** The first operand is one of the others. */
  IN("in", 7, 1, Operator.MANY),
  NOT_IN("notin", 7, 1, Operator.MANY),
  /** The first operand is at least the second and at most the third. */
  BETWEEN("in", 7, 3, 3),
  ALL_DIFFERENT("alldifferent", 0, 1, Operator.MANY),
  ALL_EQUAL("allequal", 0, 1, Operator.MANY),
  NOT("!", 6, 1, 1),
  AND("&", 5, 2, Operator.MANY),
  XOR("xor", 4, 2, Operator.MANY),
  OR("|", 3, 2, Operator.MANY),
  IMP("->", 2, 2, 2),
  IFF("<->", 1, 2, 2),
  TRUE("true", 11, 0, 0),
  FALSE("false", 11, 0, 0);

  private static final int MANY = Integer.MAX_VALUE;

  private final String sign;
  private final int precedence;
  final int fewest;
  final int most;

  Operator(String sign, int precedence, int fewest, int most) {
    this.sign = sign;
    this.precedence = precedence;
    this.fewest = fewest;
    this.most = most;
  }

  public String sign() {
    return sign;
  }

  /** Returns how tightly it binds: the higher, the tighter. */
  public int precedence() {
    return isFunction() ? TRUE.precedence : precedence;
  }

  /** Tells whether it is written {@code name(a, b)}. */
  public boolean isFunction() {
    return precedence == 0;
  }

  /** Tells whether {@code a op b op c} is one operation with three operands. */
  public boolean isChain() {
    return fewest == 2 && most == MANY;
  }

  public boolean isComparison() {
    return compareTo(EQ) >= 0 && compareTo(ALL_EQUAL) <= 0;
  }

  public boolean isConnective() {
    return compareTo(NOT) >= 0;
  }

  boolean takesSymbols() {
    return switch (this) {
      case EQ, NE, IN, NOT_IN, ALL_DIFFERENT, ALL_EQUAL, IF -> true;
      default -> false;
    };
  }
}
