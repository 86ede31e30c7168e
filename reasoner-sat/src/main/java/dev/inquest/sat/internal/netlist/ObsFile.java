package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Observations as terms: {@code (circuit,number,[a,-b]).} */
final class ObsFile {
  private static final Pattern START =
      Pattern.compile(
          "(?:[\\h\\v]++|[%#][^\\r\\n]*+)*+\\([^,()]++,[\\h\\v]*+\\d++[\\h\\v]*+,[\\h\\v]*+\\[");

  private ObsFile() {}

  static boolean matches(Input input) {
    return START.matcher(input.head()).lookingAt();
  }

  /** Returns the observations by their numbers. */
  static Map<Integer, Readings> read(Input input, Netlist netlist, ReadContext context) {
    Map<Integer, Readings> observations = new LinkedHashMap<>();
    PrologTerms terms = new PrologTerms(input.text(), input.name());
    while (!terms.atEnd()) {
      Readings readings = new Readings(netlist, terms.source());
      terms.expect("(");
      PrologTerms.Word circuit = terms.word();
      // Such circuits all name their wires i1, o1 and so on, so a mix-up would pass unseen.
      if (observations.isEmpty()
          && !netlist.name().isEmpty()
          && !circuit.text().equalsIgnoreCase(netlist.name())) {
        context.warn(
            circuit.source(),
            "this is an observation of '"
                + circuit.text()
                + "', but the netlist is of '"
                + netlist.name()
                + "'.");
      }
      terms.expect(",");
      PrologTerms.Word number = terms.word();
      if (!number.text().matches("\\d{1,9}")
          || observations.put(Integer.valueOf(number.text()), readings) != null) {
        throw new InputException(
            number.source(),
            "'" + number.text() + "' is no number, or is that of an earlier observation",
            "Give each observation a number of its own.");
      }
      terms.expect(",");
      for (PrologTerms.Word word : terms.list(terms::word)) {
        boolean low = word.text().startsWith("-");
        readings.put(word.text().substring(low ? 1 : 0), low ? "0" : "1");
      }
      terms.expect(")");
      terms.accept(".");
    }
    return observations;
  }
}
