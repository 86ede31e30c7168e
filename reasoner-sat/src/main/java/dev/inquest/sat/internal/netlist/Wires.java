package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.sat.Formula;
import java.util.regex.Pattern;

/** The names of wires, and the values that people write for them. */
public final class Wires {
  /** A name has no character that a netlist, a reading or a test case gives a meaning to. */
  static final String NAME = "[^\\h\\v(),=#\";@]++";

  private static final Pattern WHOLE_NAME = Pattern.compile(NAME);
  private static final Pattern HIGH = Pattern.compile("(?i)1([.,]0+)?(e[-+]?0+)?|true");
  private static final Pattern LOW = Pattern.compile("(?i)0([.,]0+)?(e[-+]?0+)?|false");

  private Wires() {}

  /** Returns a name in the form in which formulas keep it. */
  public static String name(String written) {
    if (!WHOLE_NAME.matcher(written).matches()) {
      throw new InputException(
          written.isEmpty() ? "a wire's name is missing" : "'" + written + "' is no wire's name",
          "Part names by commas. A name has no space and none of ( ) , = # \" ; @.");
    }
    return Formula.atom(written).name();
  }

  static boolean isValue(String text) {
    return HIGH.matcher(text).matches() || LOW.matcher(text).matches();
  }

  static boolean value(String wire, String text) {
    if (!isValue(text)) {
      throw new InputException(
          "the value '" + text + "' of wire '" + wire + "' is neither 0 nor 1",
          "Write 0, 1, false or true. Give no value for a wire that was not measured.");
    }
    return HIGH.matcher(text).matches();
  }
}
