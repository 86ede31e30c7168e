package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.Cancellation;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.xcsp.parser.callbacks.SolutionChecker;

/** Reads XCSP3 for the tests, and asks the reference checker about it. */
final class Instances {
  private Instances() {}

  static String xml(String variables, String constraints) {
    return "<instance format=\"XCSP3\" type=\"CSP\">\n<variables>"
        + variables
        + "</variables>\n<constraints>\n"
        + constraints
        + "\n</constraints>\n</instance>\n";
  }

  static Document<Constraint> read(String xml, String... groups) {
    ReadContext context =
        (ReadContext)
            Proxy.newProxyInstance(
                Instances.class.getClassLoader(),
                new Class<?>[] {ReadContext.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "syntax" -> new CspSyntax();
                      case "values" -> List.of(groups);
                      case "cancellation" -> Cancellation.NEVER;
                      default -> null;
                    });
    return new XcspFormat()
        .read(new Input(Path.of("m.xml"), "m.xml", xml.getBytes(StandardCharsets.UTF_8)), context);
  }

  static List<Variable> variables(Document<Constraint> document) {
    return ((CspSyntax) document.dpi().syntax()).variables();
  }

  /** Tells whether xcsp3-tools accepts the values, which are given by the variables' indices. */
  static boolean accepted(Path file, List<Variable> variables, List<Integer> values)
      throws Exception {
    String solution =
        "<instantiation><list>"
            + variables.stream().map(Variable::name).collect(Collectors.joining(" "))
            + "</list><values>"
            + variables.stream()
                .map(v -> v.domain().literal(values.get(v.index())).text())
                .collect(Collectors.joining(" "))
            + "</values></instantiation>";
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      return new SolutionChecker(
              false,
              file.toString(),
              new ByteArrayInputStream(solution.getBytes(StandardCharsets.UTF_8)))
          .violatedCtrs.isEmpty();
    } finally {
      System.setOut(out);
    }
  }
}
