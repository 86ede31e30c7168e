package dev.inquest.library.formats;

import dev.inquest.core.Plugins;
import dev.inquest.core.input.Format;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.library.Checkout;
import dev.inquest.testkit.FormatContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests every installed format on a sample. */
@ParameterizedClass
@MethodSource("installed")
class FormatsContractTest extends FormatContract {
  private static final String FUZZ = "app/src/test/resources/fuzz/";

  private final String name;

  FormatsContractTest(Format format) {
    super(format, Checkout.ROOT.resolve(sample(format.name())));
    name = format.name();
  }

  static List<Format> installed() {
    // MiniZincContractTest has that format: its compiler may be missing, and is slow to start.
    return Plugins.installed().all(Format.class).stream()
        .filter(f -> !f.name().equals("minizinc"))
        .toList();
  }

  @Override
  protected Loader loader() {
    return switch (name) {
      case "bench" -> new Loader().withOption("observe", "a0=1");
      case "sys" -> new Loader().withOption("observe", "1=1,b=1,y=1");
      default -> new Loader();
    };
  }

  private static String sample(String format) {
    return switch (format) {
      case "dpi", "gcnf" -> FUZZ + "sat/rich." + format;
      case "dimacs" -> FUZZ + "sat/rich.cnf";
      case "wcnf" -> FUZZ + "sat/new.wcnf";
      // The fuzzer's sample has an implicit gnd, which goes with the last gate that reads it.
      case "bench" -> "examples/circuits/adder.bench";
      case "sys" -> FUZZ + "sat/chain.sys";
      case "xcsp3" -> FUZZ + "csp/rich.xml";
      case "flatzinc" -> FUZZ + "csp/rich.fzn";
      case "rdf-xml" -> FUZZ + "owl/plant.owl";
      case "owl-xml" -> FUZZ + "owl/plant.owx";
      case "turtle" -> FUZZ + "owl/plant.ttl";
      case "owl-functional" -> FUZZ + "owl/plant.ofn";
      case "manchester" -> FUZZ + "owl/plant.omn";
      case "obo" -> FUZZ + "owl/plant.obo";
      case "uvl" -> FUZZ + "features/rich.uvl";
      case "featureide" -> FUZZ + "features/rich.xml";
      case "sxfm" -> FUZZ + "features/rich.sxfm";
      default -> throw new AssertionError("The format " + format + " needs a sample.");
    };
  }
}
