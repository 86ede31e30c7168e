package dev.inquest.sat;

/** A connective between two or more formulas. They are listed with the tightest binding first. */
public enum Connective {
  AND,
  /** True if an odd number of its operands is. */
  XOR,
  OR,
  /** Groups to the right: the last operand holds if all the others do. */
  IMPLIES,
  /** Associative, so true if an even number of its operands is false. */
  IFF
}
