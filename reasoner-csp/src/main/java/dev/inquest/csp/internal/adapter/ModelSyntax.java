package dev.inquest.csp.internal.adapter;

import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a block as its id, and a comparison with the names of the model's variables. */
final class ModelSyntax implements Syntax<Rule> {
  private static final Pattern COMPARISON = Pattern.compile("(.+?)\\s*(!=|<=|>=|=|<|>)\\s*(.+)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}");

  final ModelNetwork network;
  private final Map<String, Rule.Block> blocks;

  ModelSyntax(ModelNetwork network, Map<String, Rule.Block> blocks) {
    this.network = network;
    this.blocks = blocks;
  }

  @Override
  public Rule parse(String text) {
    Rule.Block block = blocks.get(text);
    if (block != null) {
      return block;
    }
    Matcher parts = COMPARISON.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "'" + text + "' is neither an id nor a comparison", "Write one such as x <= 3 or x < y.");
    }
    ComparisonOperator relation =
        Stream.of(ComparisonOperator.values())
            .filter(r -> r.symbol.equals(parts.group(2)))
            .findFirst()
            .orElseThrow();
    int left = variable(parts.group(1));
    return NUMBER.matcher(parts.group(3)).matches()
        ? Rule.Comparison.of(left, relation, Integer.parseInt(parts.group(3)))
        : new Rule.Comparison(left, relation, variable(parts.group(3)), 0);
  }

  private int variable(String name) {
    Integer number = network.shown().get(name);
    if (number == null) {
      throw InputException.unknown("variable", name, names());
    }
    return number;
  }

  @Override
  public String print(Rule rule) {
    if (rule instanceof Rule.Comparison c) {
      String right =
          c.right() == Rule.Comparison.CONSTANT
              ? String.valueOf(c.constant())
              : network.name(c.right());
      return network.name(c.left()) + " " + c.relation().symbol + " " + right;
    }
    return ((Rule.Block) rule).id();
  }

  @Override
  public String noun(Rule formula) {
    return "rule";
  }

  @Override
  public String id(Rule rule) {
    return print(rule);
  }

  @Override
  public Collection<String> names() {
    return Collections.unmodifiableSet(network.shown().keySet());
  }
}
