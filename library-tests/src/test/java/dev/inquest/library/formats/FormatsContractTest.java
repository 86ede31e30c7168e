package dev.inquest.library.formats;

import dev.inquest.core.Plugins;
import dev.inquest.core.input.Format;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.library.Checkout;
import dev.inquest.testkit.FormatContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests every installed format on the fuzzer's sample of it. */
@ParameterizedClass
@MethodSource("installed")
class FormatsContractTest extends FormatContract {
  private final boolean netlist;

  FormatsContractTest(Format format) {
    super(format, Checkout.ROOT.resolve("app/src/test/resources/fuzz/" + sample(format.name())));
    netlist = sample(format.name()).contains("chain");
  }

  static List<Format> installed() {
    return Plugins.installed().all(Format.class);
  }

  @Override
  protected Loader loader() {
    return netlist ? new Loader().withOption("observe", "1=1,b=1,y=1") : new Loader();
  }

  private static String sample(String format) {
    return switch (format) {
      case "dpi", "gcnf" -> "sat/rich." + format;
      case "cnf", "dimacs" -> "sat/rich.cnf";
      case "wcnf" -> "sat/new.wcnf";
      case "bench", "sys" -> "sat/chain." + format;
      case "xcsp3" -> "csp/rich.xml";
      case "rdf-xml" -> "owl/plant.owl";
      case "owl-xml" -> "owl/plant.owx";
      case "turtle" -> "owl/plant.ttl";
      case "owl-functional" -> "owl/plant.ofn";
      case "manchester" -> "owl/plant.omn";
      case "obo" -> "owl/plant.obo";
      default -> throw new AssertionError("The format " + format + " needs a sample.");
    };
  }
}
