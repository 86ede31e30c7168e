package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.sat.Formula;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a healthy gate computes. */
enum GateType {
  AND,
  NAND,
  OR,
  NOR,
  XOR,
  XNOR,
  NOT,
  BUF,
  VDD,
  GND;

  private static final Pattern FAN_IN = Pattern.compile("(\\D+)(\\d{1,6})");
  private static final Pattern STORAGE = Pattern.compile(".*(dff|latch|flop).*|(d|t|jk|sr)?ff");

  /** Reads a type in any case, with or without its fan-in, as in {@code nand2}. */
  static GateType of(String written, int inputs) {
    String name = written.toLowerCase(Locale.ROOT);
    if (STORAGE.matcher(name).matches()) {
      throw new InputException(
          "'" + written + "' is a flip-flop or latch, and only combinational circuits are read",
          "Cut the circuit there: make its output an input of the circuit, and observe it.");
    }
    Matcher sized = FAN_IN.matcher(name);
    GateType type = named(sized.matches() ? sized.group(1) : name, written);
    int wanted =
        type.isConstant()
            ? 0
            : type == NOT || type == BUF
                ? 1
                : sized.matches() ? Integer.parseInt(sized.group(2)) : Math.max(inputs, 1);
    if (inputs != wanted || (inputs == 0 && !type.isConstant())) {
      throw new InputException(
          "a gate of type '"
              + written
              + "' cannot have "
              + inputs
              + (inputs == 1 ? " input" : " inputs"),
          "Correct its type or its list of inputs.");
    }
    return type;
  }

  private static GateType named(String name, String written) {
    return switch (name) {
      case "inv", "inverter" -> NOT;
      case "buff", "buffer" -> BUF;
      default ->
          Stream.of(values())
              .filter(type -> type.construct().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      InputException.unknown(
                          "gate type", written, Stream.of(values()).map(Enum::name).toList()));
    };
  }

  boolean isConstant() {
    return this == VDD || this == GND;
  }

  /** Returns the name by which a user gives this type a fault probability. */
  String construct() {
    return name().toLowerCase(Locale.ROOT);
  }

  Formula of(List<? extends Formula> inputs) {
    return switch (this) {
      case AND, BUF, VDD -> Formula.and(inputs);
      case NAND, NOT -> Formula.not(Formula.and(inputs));
      case OR, GND -> Formula.or(inputs);
      case NOR -> Formula.not(Formula.or(inputs));
      case XOR -> Formula.xor(inputs);
      case XNOR -> Formula.not(Formula.xor(inputs));
    };
  }
}
