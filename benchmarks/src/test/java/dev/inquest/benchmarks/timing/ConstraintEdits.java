package dev.inquest.benchmarks.timing;

import dev.inquest.benchmarks.corpus.Corpus;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Diagnoser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Mistakes that people make in constraints, as edits of their text as the file has it. */
public final class ConstraintEdits {
  private static final String[] COMPARISONS = {"eq", "ne", "lt", "le", "gt", "ge"};

  private ConstraintEdits() {}

  /** Takes an XCSP3 file, a seed and the cases for each kind. A faulty model is repaired first. */
  public static void main(String[] args) {
    run(
        Corpus.loader().load(Path.of(args[0])).dpi(),
        Long.parseLong(args[1]),
        Integer.parseInt(args[2]));
  }

  private static <S> void run(Dpi<S> read, long seed, int cases) {
    Set<Sentence<S>> wrong = new HashSet<>();
    try (Diagnoser<S> diagnoser = Diagnoser.open(read)) {
      diagnoser.diagnoses(1).items().forEach(d -> wrong.addAll(read.suspects(d.sentences())));
    }
    Dpi<S> sound = read.toBuilder().retain(s -> !wrong.contains(s)).build();
    List<String> names = List.copyOf(sound.syntax().names());
    String name = "[A-Za-z]\\w*+(?:\\[\\d+])*+(?![(\\[>])";
    Function<Integer, BiFunction<String, Random, String>> off =
        most ->
            (n, random) ->
                ""
                    + (Long.parseLong(n)
                        + (1L + random.nextInt(most)) * (random.nextBoolean() ? 1 : -1));
    String number = "(?<![\\w\\[.])-?\\d++(?![\\w\\].])";
    List<FixTrials.Edit<S>> edits =
        List.of(
            edit(sound, "off by one", number, off.apply(1)),
            edit(sound, "other number", number, off.apply(9)),
            edit(
                sound,
                "comparison",
                "\\b(eq|ne|lt|le|gt|ge)(?=[(,])",
                (old, random) -> COMPARISONS[random.nextInt(COMPARISONS.length)]),
            edit(sound, "index", "(?<=\\[)\\d+(?=])", off.apply(1)),
            edit(
                sound,
                "any name",
                name,
                (old, random) ->
                    names.contains(old) ? names.get(random.nextInt(names.size())) : old),
            edit(
                sound,
                "connective",
                "\\b(or|imp)(?=\\()",
                (old, random) -> old.equals("or") ? "and" : "iff"),
            edit(
                sound,
                "sign",
                "\\b(add|sub)(?=\\()",
                (old, random) -> old.equals("add") ? "sub" : "add"),
            edit(sound, "negation", "^[a-z]+\\(.*", (old, random) -> "not(" + old + ")"));
    System.out.println(FixTrials.run(sound, edits, seed, cases));
  }

  private static <S> FixTrials.Edit<S> edit(
      Dpi<S> dpi, String kind, String place, BiFunction<String, Random, String> slip) {
    Map<S, String> texts = new HashMap<>();
    dpi.knowledge().forEach(s -> texts.put(s.formula(), dpi.text(s).replaceFirst("  #.*", "")));
    return new FixTrials.Edit<>(
        kind,
        (formula, random) -> {
          String text = texts.getOrDefault(formula, "");
          List<MatchResult> places = Pattern.compile(place).matcher(text).results().toList();
          if (places.isEmpty()) {
            return Optional.empty();
          }
          MatchResult at = places.get(random.nextInt(places.size()));
          try {
            return Optional.of(
                dpi.syntax()
                    .parse(
                        text.substring(0, at.start())
                            + slip.apply(at.group(), random)
                            + text.substring(at.end())));
          } catch (InputException e) {
            // The author would have been told of this slip at once.
            return Optional.empty();
          }
        });
  }
}
