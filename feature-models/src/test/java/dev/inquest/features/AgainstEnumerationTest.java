package dev.inquest.features;

import static dev.inquest.features.RandomModel.has;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.features.RandomModel.Notation;
import dev.inquest.sat.Formula;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import uvl.UVLJavaLexer;
import uvl.UVLJavaParser;

/** Random models in each format, against a list of their products. {@code -Dseeds} runs more. */
@ParameterizedClass
@MethodSource("seeds")
class AgainstEnumerationTest {
  private final Notation notation;
  private final Random random;
  private final RandomModel model;
  private final boolean comments;
  private final String text;
  private final Map<String, IntPredicate> sentences = new LinkedHashMap<>();
  private final List<Integer> products;
  @TempDir Path folder;

  AgainstEnumerationTest(Notation notation, int seed) {
    this.notation = notation;
    random = new Random(new SplittableRandom(seed).nextLong());
    model = new RandomModel(random, notation);
    comments = random.nextBoolean();
    text = model.text(comments).replace("\n", random.nextBoolean() ? "\n" : "\r\n");
    model.constraints.forEach(c -> sentences.put("" + (sentences.size() + 1), c.holds()));
    sentences.putAll(model.relations);
    products = products(sentences.keySet());
  }

  static Stream<Arguments> seeds() {
    // The last has a fix that only some formats can state.
    return IntStream.concat(IntStream.range(0, Integer.getInteger("seeds", 25)), IntStream.of(36))
        .boxed()
        .flatMap(seed -> Stream.of(Notation.values()).map(one -> Arguments.of(one, seed)));
  }

  private Path file() {
    return folder.resolve(notation == Notation.UVL ? "model.uvl" : "model.xml");
  }

  private Document<Formula> load(Loader loader, String content) {
    return Models.load(loader, Models.write(file(), content));
  }

  private List<Integer> products(Set<String> ids) {
    List<IntPredicate> rules = ids.stream().map(sentences::get).toList();
    return model.subtrees().filter(p -> rules.stream().allMatch(r -> r.test(p))).boxed().toList();
  }

  private Set<Integer> features(IntPredicate test) {
    return IntStream.range(0, model.size).filter(test).boxed().collect(Collectors.toSet());
  }

  private Set<Integer> dead(List<Integer> products) {
    return features(f -> products.stream().noneMatch(p -> has(p, f)));
  }

  private Set<Integer> falseOptional(List<Integer> products) {
    return features(
        f ->
            model.isOptional(f)
                && products.stream().anyMatch(p -> has(p, f))
                && products.stream().allMatch(p -> has(p, f) || !has(p, model.parent(f))));
  }

  private List<String> names(Set<Integer> features) {
    return features.stream().map(model.names::get).toList();
  }

  private static Set<String> without(Set<String> all, Set<String> some) {
    return all.stream().filter(id -> !some.contains(id)).collect(Collectors.toSet());
  }

  private static List<Set<String>> minimal(Set<String> ids, Predicate<Set<String>> test) {
    List<Set<String>> subsets = new ArrayList<>(List.of(Set.of()));
    for (String id : ids) {
      for (Set<String> subset : List.copyOf(subsets)) {
        subsets.add(Stream.concat(subset.stream(), Stream.of(id)).collect(Collectors.toSet()));
      }
    }
    List<Set<String>> found = new ArrayList<>();
    for (Set<String> subset : subsets) {
      if (found.stream().noneMatch(subset::containsAll) && test.test(subset)) {
        found.add(subset);
      }
    }
    return found.stream().filter(set -> !set.isEmpty()).toList();
  }

  private void agrees(Dpi<Formula> dpi, Set<String> suspects, Predicate<List<Integer>> sound) {
    Set<String> all = sentences.keySet();
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(dpi)) {
      assertThat(Models.diagnoses(diagnoser))
          .as("diagnoses for %s of%n%s", dpi.requirement(), text)
          .containsExactlyInAnyOrderElementsOf(
              minimal(suspects, gone -> sound.test(products(without(all, gone)))));
      assertThat(Models.conflicts(diagnoser))
          .as("conflicts for %s of%n%s", dpi.requirement(), text)
          .containsExactlyInAnyOrderElementsOf(
              minimal(
                  suspects, kept -> !sound.test(products(without(all, without(suspects, kept))))));
    }
  }

  @Test
  void symptomsAndRoots() {
    List<Symptom> symptoms =
        Models.symptoms(load(new Loader().withRequirement("no-false-optionals"), text).dpi());
    if (products.isEmpty()) {
      assertThat(symptoms).as(text).containsExactly(Symptom.INCONSISTENT);
      return;
    }
    Set<Integer> dead = dead(products);
    assertThat(Models.subjects(symptoms, "dead-feature"))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(names(dead));
    assertThat(Models.subjects(symptoms, "false-optional-feature"))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(names(falseOptional(products)));
    assertThat(symptoms).isSortedAccordingTo(Comparator.comparing(symptom -> !symptom.root()));
    List<String> roots =
        Models.subjects(symptoms.stream().filter(Symptom::root).toList(), "dead-feature");
    assertThat(roots.isEmpty()).as(text).isEqualTo(dead.isEmpty());
    // An optional leaf that no constraint names can only have died with its parent.
    for (int f : dead) {
      if (model.constraints.stream().noneMatch(c -> c.uvl().contains(model.names.get(f)))
          && model.isOptional(f)
          && model.children(f).isEmpty()) {
        assertThat(roots).as(text).doesNotContain(model.names.get(f));
      }
    }
  }

  @Test
  void diagnosesAndConflicts() {
    for (String requirement : List.of("consistency", "no-dead-features", "no-false-optionals")) {
      Loader loader = new Loader().withRequirement(requirement);
      boolean tree = random.nextBoolean();
      loader = tree ? loader.withOption("suspect-tree", "") : loader;

      int accepted = random.nextBoolean() ? 1 + random.nextInt(model.size - 1) : -1;
      loader = accepted < 0 ? loader : loader.withAccepted(model.names.get(accepted));
      Set<Integer> spared =
          features(
              f ->
                  dead(products).contains(accepted)
                      && IntStream.iterate(f, g -> g >= 0, model::parent)
                          .anyMatch(g -> g == accepted));

      int good = random.nextInt(3) == 0 ? random.nextInt(1 << model.size) : -1;
      if (good >= 0) {
        String table =
            "%s,%s\n%d,%d\n"
                .formatted(model.names.get(1), model.names.get(3), good >> 1 & 1, good >> 3 & 1);
        loader =
            loader.withOption("products", Models.write(folder.resolve("p.csv"), table).toString());
      }
      agrees(
          load(loader, text).dpi(),
          without(sentences.keySet(), tree ? Set.of() : model.relations.keySet()),
          left ->
              left.stream().anyMatch(p -> good < 0 || ((p ^ good) & 0b1010) == 0)
                  && (requirement.equals("consistency") || spared.containsAll(dead(left)))
                  && (!requirement.equals("no-false-optionals")
                      || falseOptional(left).stream()
                          .allMatch(f -> f == accepted || spared.contains(f))));
    }
  }

  @Test
  void selectionsEndInAProductThatKeepsTheRest() {
    Set<String> choices = new LinkedHashSet<>();
    for (int i = 0; i < 4; i++) {
      int f = random.nextInt(model.size);
      boolean wanted = random.nextInt(3) > 0;
      String choice = (wanted ? "" : "!") + model.names.get(f);
      choices.add(choice);
      sentences.put(choice, p -> has(p, f) == wanted);
    }
    Document<Formula> document =
        load(new Loader().withOption("select", String.join(",", choices)), text);
    agrees(document.dpi(), choices, left -> !left.isEmpty());
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(document.dpi())) {
      for (Set<String> gone : Models.diagnoses(diagnoser)) {
        String written =
            new String(
                document.rewrite(gone, List.of(), folder.resolve("new.xml")),
                StandardCharsets.UTF_8);
        int product =
            features(
                    f ->
                        written.contains(
                            "=\"selected\" name=\""
                                + model.names.get(f).replace("&", "&amp;")
                                + '"'))
                .stream()
                .mapToInt(f -> 1 << f)
                .sum();
        assertThat(products(without(sentences.keySet(), gone))).as(written).contains(product);
      }
    }
  }

  private List<Integer> allowedBy(List<Formula> formulas) {
    return IntStream.range(0, 1 << model.size)
        .filter(
            p ->
                formulas.stream()
                    .allMatch(f -> Models.holds(f, name -> has(p, model.names.indexOf(name)))))
        .boxed()
        .toList();
  }

  /** Writes an amendment, and compares what is read back with what was meant. */
  private List<Integer> amended(Document<Formula> document, Amendment<Formula> amendment) {
    String written =
        new String(
            document.amend(amendment, Input::path).get(document.subject()), StandardCharsets.UTF_8);
    String story = text + "\nwith " + amendment + " is\n" + written;
    Dpi<Formula> after = load(new Loader(), written).dpi();
    List<Integer> left =
        allowedBy(
            Stream.concat(after.knowledge().stream(), after.background().stream())
                .map(Sentence::formula)
                .toList());
    List<Integer> meant =
        new ArrayList<>(products(without(sentences.keySet(), amendment.removed())));
    meant.retainAll(allowedBy(amendment.incoming()));
    assertThat(left).as(story).isEqualTo(meant);
    assertThat(written.replace(document.subject().lineEnd(), "")).doesNotContain("\n", "\r");

    // A relation's lines are those of the tree, and only a constraint's own line may go.
    if (Collections.disjoint(amendment.removed(), model.relations.keySet())) {
      List<String> lines = new ArrayList<>(text.lines().toList());
      amendment
          .removed()
          .forEach(
              id -> lines.set(document.dpi().sentence(id).orElseThrow().source().line() - 1, ""));
      lines.removeIf(line -> line.isBlank() || line.matches("constraints.*|.*\\*/.*"));
      assertThat(written.lines().toList())
          .as(story)
          .containsSubsequence(lines.isEmpty() ? written.lines().toList() : lines);
    }
    if (notation == Notation.UVL && !comments) {
      UVLJavaParser plain =
          new UVLJavaParser(
              new CommonTokenStream(new UVLJavaLexer(CharStreams.fromString(written))));
      plain.featureModel();
      assertThat(plain.getNumberOfSyntaxErrors()).as(story).isZero();
    }
    return left;
  }

  @Test
  void repairsAreReadBack() {
    Document<Formula> document = load(new Loader().withOption("suspect-tree", ""), text);
    Supplier<Formula> typed = () -> document.dpi().syntax().parse(model.constraint().uvl());
    for (int round = 0; round < 5; round++) {
      Set<String> removed =
          sentences.keySet().stream()
              .filter(id -> random.nextBoolean())
              .collect(Collectors.toSet());
      Map<String, List<Formula>> replaced = new HashMap<>();
      removed.stream()
          .filter(id -> random.nextInt(4) == 0)
          .forEach(
              id -> replaced.put(id, Stream.generate(typed).limit(1 + random.nextInt(2)).toList()));
      amended(
          document,
          new Amendment<>(
              removed, replaced, Stream.generate(typed).limit(random.nextInt(2)).toList()));
    }
  }

  @Test
  void fixesAreReadBack() {
    Document<Formula> document = load(new Loader().withOption("suspect-tree", ""), text);
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(document.dpi())) {
      for (Diagnosis diagnosis : diagnoser.diagnoses(3).items()) {
        IndexSet wrong = diagnosis.sentences();
        for (Fix<Formula> fix : diagnoser.fixer(wrong, wrong.next(0)).fixes(3).items()) {
          Map<String, List<Formula>> with =
              Map.of(fix.wrong().id(), fix.with().stream().map(Sentence::formula).toList());
          assertThat(
                  dead(
                      amended(
                          document,
                          new Amendment<>(Models.ids(document.dpi(), wrong), with, List.of()))))
              .as("%s in%n%s", fix, text)
              .isEmpty();
        }
      }
    }
  }
}
