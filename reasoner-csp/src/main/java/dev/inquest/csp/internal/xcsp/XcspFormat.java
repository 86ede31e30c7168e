package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import dev.inquest.csp.internal.syntax.Functional;
import dev.inquest.csp.internal.syntax.Notation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** XCSP3-core. Each constraint is a suspect, and the domains are trusted. */
public final class XcspFormat implements Format {
  private static final Option GROUPS =
      new Option(
          "groups",
          "many|one",
          false,
          "XCSP3: whether a group or slide is many suspects (the default) or one.");
  private static final Pattern ROOT = Pattern.compile("<instance\\s[^>]*format\\s*=\\s*[\"']XCSP3");

  @Override
  public String name() {
    return "xcsp3";
  }

  @Override
  public String description() {
    return "Constraint models in XCSP3-core.";
  }

  @Override
  public Match match(Input input) {
    String head = input.head().replace('\u00a0', ' ');
    if (head.stripLeading().startsWith("<") && ROOT.matcher(head).find()) {
      return Match.BY_CONTENT;
    }
    return List.of("xcsp", "xcsp3").contains(input.extension()) ? Match.BY_NAME : Match.NONE;
  }

  @Override
  public List<Option> options() {
    return List.of(GROUPS);
  }

  @Override
  public Document<Constraint> read(Input input, ReadContext context) {
    List<String> groups = context.values(GROUPS);
    for (String value : groups) {
      if (!List.of("many", "one").contains(value)) {
        throw InputException.unknown(
            "value of " + Option.mention(GROUPS.name()), value, List.of("many", "one"));
      }
    }
    Element root = XcspXml.read(input, input.text());
    check(root, context);
    CspSyntax syntax = (CspSyntax) context.syntax(new CspLogic());
    UnfoldingLimit budget = new UnfoldingLimit();
    ArrayShapes shapes = new ArrayShapes(budget);
    new Declarations(syntax, shapes).read(root.one("variables"));
    root.all("constraints").forEach(new UnfoldingForecast(shapes)::check);
    List<XcspStatement> statements =
        root.has("constraints")
            ? Unfolder.unfold(root.one("constraints"), shapes, budget, groups.contains("one"))
            : List.of();
    ConstraintReader kinds = new ConstraintReader(shapes, budget, new Functional(syntax));
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax);
    Map<Constraint, String> texts = new HashMap<>();
    for (XcspStatement statement : statements) {
      context.cancellation().check();
      Sentence<Constraint> sentence = kinds.sentence(statement);
      dpi.suspect(sentence);
      if (!(sentence.formula() instanceof Intension)) {
        Captions.whole(statement).ifPresent(xml -> texts.putIfAbsent(sentence.formula(), xml));
      }
    }
    syntax.readElements(xml -> typed(xml, shapes, syntax), texts);
    return new XcspDocument(dpi.build(), input, root, statements);
  }

  /** Reads a constraint's element that stands alone, over variables that are declared. */
  public static Constraint constraint(String xml, CspSyntax syntax) {
    Input input = new Input(Path.of(""), "", xml.getBytes(StandardCharsets.UTF_8));
    Element element = XcspXml.read(input, input.text());
    UnfoldingLimit limit = new UnfoldingLimit();
    return new ConstraintReader(new ArrayShapes(limit), limit, new Functional(syntax))
        .sentence(new XcspStatement("global", element, List.of(element), "", List.of()))
        .formula();
  }

  /** Reads a typed element, which may be a group or a slide, and keeps its text whole. */
  private static Constraint typed(String xml, ArrayShapes declared, CspSyntax syntax) {
    String all = "<constraints>" + xml + "</constraints>";
    Input input = new Input(Path.of(""), "", all.getBytes(StandardCharsets.UTF_8));
    UnfoldingLimit limit = new UnfoldingLimit();
    ArrayShapes shapes = declared.with(limit);
    List<XcspStatement> statements = Unfolder.unfold(XcspXml.read(input, all), shapes, limit, true);
    if (statements.size() != 1) {
      throw new InputException("this is not one constraint", "Write one element.");
    }
    Constraint formula =
        new ConstraintReader(shapes, limit, new Functional(syntax))
            .sentence(statements.get(0))
            .formula();
    return formula instanceof Global
        ? Global.all(List.of(formula), Captions.xml(statements.get(0).origin(), Integer.MAX_VALUE))
        : formula;
  }

  private static void check(Element root, ReadContext context) {
    if (!root.name().equals("instance") || !root.attribute("format", "").equals("XCSP3")) {
      throw root.error(
          "this is no XCSP3 file", "Start it with <instance format=\"XCSP3\" type=\"CSP\">.");
    }
    String type = root.attribute("type", "CSP");
    if (!type.equals("CSP") && !type.equals("COP")) {
      throw root.unsupported("the instance type '" + type + "'");
    }
    if (!root.text().isEmpty()) {
      throw Notation.malformed(root.text(), "an element").at(root.source());
    }
    for (Element child : root.children()) {
      if (child.name().equals("objectives")) {
        context.warn(
            child.source(),
            "the objective is ignored: it has no bearing on whether there is a solution");
      } else if (!List.of("variables", "constraints", "annotations").contains(child.name())) {
        throw child.unsupported("<" + child.name() + "> in <instance>");
      }
    }
  }
}
