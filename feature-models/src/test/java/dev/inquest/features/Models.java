package dev.inquest.features;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.sat.Formula;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Loads models and reads their results, through the API alone. */
final class Models {
  private Models() {}

  @SuppressWarnings("unchecked")
  static Document<Formula> load(Loader loader, Path file) {
    return (Document<Formula>) loader.load(file);
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Symptom> symptoms(Dpi<Formula> dpi) {
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(dpi)) {
      return diagnoser.symptoms().items();
    }
  }

  static List<String> subjects(List<Symptom> symptoms, String kind) {
    return symptoms.stream().filter(s -> s.kind().equals(kind)).map(Symptom::subject).toList();
  }

  static List<Set<String>> diagnoses(Diagnoser<Formula> diagnoser) {
    return diagnoser.diagnoses(Diagnoser.ALL).items().stream()
        .map(diagnosis -> ids(diagnoser.dpi(), diagnosis.sentences()))
        .toList();
  }

  static List<Set<String>> conflicts(Diagnoser<Formula> diagnoser) {
    return diagnoser.conflicts(Diagnoser.ALL).items().stream()
        .map(conflict -> ids(diagnoser.dpi(), conflict))
        .toList();
  }

  static Set<String> ids(Dpi<Formula> dpi, IndexSet suspects) {
    return dpi.suspects(suspects).stream().map(Sentence::id).collect(Collectors.toSet());
  }

  /** Evaluates a formula in a product. */
  static boolean holds(Formula formula, Predicate<String> has) {
    if (formula instanceof Formula.Not not) {
      return !holds(not.operand(), has);
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return formula instanceof Formula.Atom atom
          ? has.test(atom.name())
          : formula == Formula.Constant.TRUE;
    }
    List<Formula> operands = compound.operands();
    boolean right = holds(operands.get(operands.size() - 1), has);
    for (int i = operands.size() - 2; i >= 0; i--) {
      boolean left = holds(operands.get(i), has);
      right =
          switch (compound.connective()) {
            case AND -> left && right;
            case OR -> left || right;
            case IMPLIES -> !left || right;
            case IFF -> left == right;
            case XOR -> left != right;
          };
    }
    return right;
  }
}
