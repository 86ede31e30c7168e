package dev.inquest.features.internal.files;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.features.internal.syntax.FeatureLogic;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.features.internal.syntax.PlainFormulas;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.sat.Formula;
import dev.inquest.text.TextEdits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A model as a format reads it: its sentences, each with the way to change it in its file. */
final class FeatureModel {
  static final int MOST_FEATURES = 200_000;
  private static final int MOST_CONSTRAINTS = 1_000_000;

  /** Each alternative needs a product of its own to be seen alive, so the time is quadratic. */
  private static final int MOST_ALTERNATIVES = 5_000;

  /** Changes one sentence in the text of its file. */
  interface Editor {
    /**
     * Takes the sentence out, and puts others in its place.
     *
     * @return those that cannot stand there, and are to be added as constraints
     */
    List<Formula> replace(List<Formula> with, Change change);
  }

  /** The edits of one file so far, and the formulas that the repair takes out of it. */
  record Change(TextEdits edits, Set<Formula> removed) {}

  /** Gives a group other bounds, if its format can state them, and always those of no bounds. */
  interface GroupEditor {
    boolean bound(int least, int most, TextEdits edits);
  }

  record Entry(Sentence<Formula> sentence, Input file, Editor editor) {}

  final FeatureSyntax syntax;
  final ReadContext context;
  final List<Entry> constraints = new ArrayList<>();
  final List<Entry> relations = new ArrayList<>();
  final List<Sentence<Formula>> hierarchy = new ArrayList<>();
  final Dpi.Builder<Formula> problem;
  private final Map<String, Source> declared = new LinkedHashMap<>();
  private final Map<String, Integer> depths = new HashMap<>();
  private final Map<String, Integer> stems = new HashMap<>();
  private final Map<Object, List<String>> usesByPart = new HashMap<>();
  private final Map<String, List<String>> usesById = new HashMap<>();
  private int counted;

  FeatureModel(ReadContext context) {
    this.context = context;
    syntax = (FeatureSyntax) context.syntax(new FeatureLogic());
    problem = Dpi.builder(FeatureLogic.NAME, syntax).require(FeatureLogic.NO_DEAD_FEATURES);
  }

  /** Does some work, and places its error. */
  static <T> T at(Source source, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  /** Puts a declared feature in the tree. The root has an empty parent. */
  void place(String feature, String parent, boolean optional, Source source) {
    context.cancellation().check();
    Source first = declared.putIfAbsent(feature, source);
    if (first != null) {
      throw new InputException(
          source,
          "the feature '" + feature + "' is already declared at " + first,
          "Rename one of the two.");
    }
    if (declared.size() > MOST_FEATURES) {
      throw new InputException(
          source,
          "the model has more than " + MOST_FEATURES + " features",
          "Check one of its submodels at a time.");
    }
    int depth = depths.getOrDefault(parent, 0) + 1;
    if (depth > PlainFormulas.DEEPEST) {
      throw PlainFormulas.tooDeep().at(source);
    }
    depths.put(feature, depth);
    TreeRelation.Kind kind =
        parent.isEmpty()
            ? TreeRelation.Kind.ROOT
            : optional ? TreeRelation.Kind.OPTIONAL : TreeRelation.Kind.UNDER;
    hierarchy.add(sentence("feature", feature, TreeRelation.of(kind, parent, feature), source));
  }

  /** Returns the feature that a constraint names. */
  String feature(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFC);
    if (!declared.containsKey(normal)) {
      throw InputException.unknown("feature", name, declared.keySet());
    }
    return normal;
  }

  void mandatory(
      String feature, String parent, Input file, Source source, Consumer<Change> makeOptional) {
    TreeRelation relation = TreeRelation.of(TreeRelation.Kind.MANDATORY, parent, feature);
    relations.add(
        new Entry(
            sentence("mandatory", feature, relation, source),
            file,
            (with, change) -> {
              makeOptional.accept(change);
              return with;
            }));
  }

  /** Checks the bounds of a group as the file gives them. */
  static void checkBounds(int least, int most, int members, Source source) {
    if (least > Math.min(most, members)) {
      throw new InputException(
          source,
          "this cardinality is impossible: it asks for at least "
              + least
              + (least > most ? " and at most " + most : " of " + members + " features"),
          least > most
              ? "Put the smaller number first."
              : "Lower the number, or add features to the group.");
    }
  }

  void group(TreeRelation group, Input file, Source source, GroupEditor editor) {
    int size = group.children().size();
    if (group.least() == 0 && group.most() == size) {
      return;
    }
    if (size > (long) MOST_ALTERNATIVES * Math.max(1, group.most())) {
      throw new InputException(
          source,
          "this group has more than " + MOST_ALTERNATIVES + " alternatives",
          "Keep those that constraints name, and let one feature stand for the rest.");
    }
    Editor rebound =
        (with, change) -> {
          TreeRelation other = with.size() == 1 ? syntax.relation(with.get(0)).orElse(null) : null;
          if (other != null
              && other.kind() == TreeRelation.Kind.GROUP
              && other.parent().equals(group.parent())
              && Set.copyOf(other.children()).equals(Set.copyOf(group.children()))
              && editor.bound(other.least(), other.most(), change.edits())) {
            return List.of();
          }
          editor.bound(0, size, change.edits());
          return with;
        };
    relations.add(new Entry(sentence("group", group.parent(), group, source), file, rebound));
  }

  /** Adds a constraint, whose editor is given only formulas of plain connectives. */
  void constraint(
      Sentence<Formula> sentence, Input file, BiConsumer<List<Formula>, Change> editor) {
    count(sentence.source());
    constraints.add(
        new Entry(
            sentence,
            file,
            (with, change) -> {
              editor.accept(at(sentence.source(), () -> plain(with)), change);
              return List.of();
            }));
  }

  /** Notes that the last of these entries was read from a part of a file that others may share. */
  void noteUse(List<Entry> entries, Object part) {
    String id = entries.get(entries.size() - 1).sentence().id();
    List<String> ids = usesByPart.computeIfAbsent(part, key -> new ArrayList<>());
    ids.add(id);
    usesById.put(id, ids);
  }

  /** Returns the ids of all sentences that stand where this one does. */
  List<String> uses(Entry entry) {
    return usesById.getOrDefault(entry.sentence().id(), List.of(entry.sentence().id()));
  }

  /** Names a constraint that plays no part. */
  void omit(Source source, String reason) {
    count(source);
    problem.omit(source + ": " + reason);
  }

  /** A few files that import each other twice unfold to any size. */
  private void count(Source constraint) {
    context.cancellation().check();
    if (++counted > MOST_CONSTRAINTS) {
      throw new InputException(
          constraint,
          "the model has more than " + MOST_CONSTRAINTS + " constraints",
          "Check one of its submodels at a time.");
    }
  }

  /** Returns formulas as constraints can state them. */
  List<Formula> plain(List<Formula> formulas) {
    return formulas.stream()
        .map(
            formula ->
                syntax
                    .relation(formula)
                    .flatMap(TreeRelation::spelledOut)
                    .or(() -> Optional.of(formula))
                    .filter(syntax::isPlain)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "this cannot be written as a constraint: " + syntax.print(formula),
                                "Say it with ! & | => and <=>, or make the change by hand.")))
        .toList();
  }

  /** An id is one word, so that it can be typed in a list and after an @. */
  private Sentence<Formula> sentence(
      String kind, String feature, TreeRelation relation, Source source) {
    StringBuilder stem = new StringBuilder(kind).append('-');
    feature
        .codePoints()
        .forEach(c -> stem.appendCodePoint(Character.isLetterOrDigit(c) || c == '.' ? c : '_'));
    int count = stems.merge(stem.toString(), 1, Integer::sum);
    return Sentence.of(stem + (count == 1 ? "" : "-" + count), syntax.formula(relation), source);
  }
}
