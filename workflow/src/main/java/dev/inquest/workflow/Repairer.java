package dev.inquest.workflow;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Settings;
import dev.inquest.workflow.internal.files.OutputFile;
import dev.inquest.workflow.internal.files.Packer;
import dev.inquest.workflow.timeout.Timeouts;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prepares repairs of one model, and checks each by reading it again. It writes nothing; a {@link
 * CheckedRepair} does.
 */
public final class Repairer<S> {
  private final Document<S> document;
  private final Origin origin;
  private final Cancellation cancellation;

  /**
   * What the check of a result has shown.
   *
   * @param left null if the result fails
   * @param beyondFirstStage whether only the full check has found that
   */
  private record Finding<S>(@Nullable Repair<S> left, String unchecked, boolean beyondFirstStage) {}

  public Repairer(LoadedModel<S> model) {
    this(model.document(), model.origin, Cancellation.NEVER);
  }

  private Repairer(Document<S> document, Origin origin, Cancellation cancellation) {
    this.document = document;
    this.origin = origin;
    this.cancellation = cancellation;
  }

  /** Sets what stops the rewriting, reading and packing. */
  public Repairer<S> withCancellation(Cancellation cancellation) {
    return new Repairer<>(document, origin, cancellation);
  }

  /**
   * Finds, before any long work, what would keep a repair from being written.
   *
   * @throws InputException if there is something
   */
  public static void checkTarget(Path target, boolean overwrite) {
    if (!Placement.isFolder(target)) {
      new OutputFile(target, overwrite).check();
    }
  }

  /** Returns a name for the result beside the file that is repaired: m.repaired.owl for m.owl. */
  public Path suggestedTarget(IndexSet removed) {
    return renamed(subject(removed).path(), ".repaired$0");
  }

  private static Path renamed(Path path, String ending) {
    return path.resolveSibling(
        String.valueOf(path.getFileName())
            .replaceFirst("(?i)(?<=.)(\\.[^.]+)??(\\.(gz|xz|lzma))?$", ending));
  }

  /**
   * Rewrites the file in memory, loads the result and checks it. If a {@linkplain
   * Diagnoser#firstStage first stage} finds no fault and the full check does not finish, there is a
   * file, which is not proved.
   *
   * @param diagnoser of this problem, with all answers so far; the check uses its settings
   * @param target where the result is meant to lie: a file, or a folder for the changed files,
   *     which exists or is given as {@code NAME/.}. If it is the input, and that cannot hold the
   *     repair, each file changes where it is.
   * @throws InputException if the format cannot express the change, or the result cannot be read
   */
  public CheckedRepair<S> prepare(Diagnoser<S> diagnoser, IndexSet removed, Path target) {

    return prepare(diagnoser, removed, Map.of(), target);
  }

  /** Does the same, and puts formulas in place of some of the removed suspects, by their ids. */
  public CheckedRepair<S> prepare(
      Diagnoser<S> diagnoser, IndexSet removed, Map<String, List<S>> replacements, Path target) {
    Input subject = subject(removed);
    Placement placement = Placement.of(target, origin, subject);
    if (placement.kind() == Placement.Kind.IN_PLACE && origin.same(target, subject.path())) {
      try {
        return prepare(
            diagnoser, removed, replacements, new Placement(Placement.Kind.ONE_FILE, target));
      } catch (InputException e) {
        // Other files change only where the named one cannot hold the repair.
      }
    }
    return prepare(diagnoser, removed, replacements, placement);
  }

  /** Does the same for a change of each file where it is. */
  public CheckedRepair<S> prepareInPlace(
      Diagnoser<S> diagnoser, IndexSet removed, Map<String, List<S>> replacements) {
    return prepare(
        diagnoser, removed, replacements, new Placement(Placement.Kind.IN_PLACE, origin.file()));
  }

  /**
   * Does the same for the {@link #suggestedTarget}, or where one file cannot hold the repair, for a
   * folder beside the input: m.repaired for m.owl.
   */
  public CheckedRepair<S> prepare(
      Diagnoser<S> diagnoser, IndexSet removed, Map<String, List<S>> replacements) {
    try {
      return prepare(diagnoser, removed, replacements, suggestedTarget(removed));
    } catch (InputException e) {
      Path folder = renamed(origin.file(), ".repaired");
      return prepare(
          diagnoser, removed, replacements, new Placement(Placement.Kind.FOLDER, folder));
    }
  }

  private CheckedRepair<S> prepare(
      Diagnoser<S> diagnoser,
      IndexSet removed,
      Map<String, List<S>> replacements,
      Placement placement) {
    Dpi<S> dpi = diagnoser.dpi();
    Repair<S> change = new Repair<>(dpi.suspects(removed), List.of(), Map.of(), false);
    Amendment<S> wanted = new Amendment<>(ids(change.removed()), replacements, List.of());
    Map<String, List<Sentence<S>>> replaced = sentences(wanted);
    List<Sentence<S>> stated = replaced.values().stream().flatMap(List::stream).toList();
    CheckedRepair<S> faulty = new CheckedRepair<>(change, replaced, placement, null, null);
    try {
      // The file is made before the full check, which may take all the time that is left.
      Repair<S> repair =
          diagnoser.firstStage().orElse(diagnoser).repair(removed, stated).orElse(null);
      if (repair == null) {
        return faulty;
      }
      Amendment<S> amendment =
          new Amendment<>(
              wanted.removed(),
              replacements,
              repair.added().stream().map(Sentence::formula).toList());
      Input subject = subject(removed);
      List<ChangedFile> files =
          Timeouts.await(
              () ->
                  placement.place(
                      document.amend(amendment, file -> placement.home(file, origin, subject)),
                      origin,
                      subject),
              cancellation);
      Dpi<S> fresh = Timeouts.await(() -> origin.load(document, files, placement), cancellation);
      // As test cases, the replacements must follow from what was written.
      Dpi<S> reread =
          asChecked(fresh, dpi, Stream.concat(stated.stream(), repair.added().stream()).toList())
              .with(stated.stream().map(sentence -> TestCase.positive(List.of(sentence))).toList());
      CheckedRepair.Output output = Timeouts.await(() -> output(files), cancellation);
      Dpi<S> whole = withAllowances(reread, repair, dpi.accepted());
      IndexSet putBack = IndexSet.range(reread.knowledge().size(), whole.knowledge().size());
      Finding<S> found = check(whole, putBack, diagnoser.settings());
      Repair<S> left = found.left();
      if (left != null) {
        return new CheckedRepair<>(
            new Repair<>(change.removed(), repair.added(), left.solution(), left.complete()),
            replaced,
            placement,
            output,
            left.complete()
                ? null
                : "No fault is left in the part that was checked. " + found.unchecked());
      }
      if (found.beyondFirstStage() || diagnoser.repair(removed, stated).isEmpty()) {
        return faulty;
      }
      throw refusal(whole, putBack, fresh, repair, placement, diagnoser.settings());
    } catch (UndecidedException e) {
      return new CheckedRepair<>(change, replaced, placement, null, String.valueOf(e.getMessage()));
    }
  }

  private Map<String, List<Sentence<S>>> sentences(Amendment<S> amendment) {
    Syntax<S> syntax = document.dpi().syntax();
    Map<String, List<Sentence<S>>> replaced = new LinkedHashMap<>();
    for (String id : amendment.removed()) {
      replaced.put(
          id,
          amendment.inPlaceOf(id).stream()
              .map(f -> Sentence.of(syntax.id(f), f, Source.of("replacement")))
              .toList());
    }
    replaced.values().removeIf(List::isEmpty);
    return replaced;
  }

  private CheckedRepair.Output output(List<ChangedFile> files) {
    Map<Path, byte[]> packed = new LinkedHashMap<>();
    files.forEach(file -> packed.put(file.target(), Packer.pack(file.content(), file.target())));
    return new CheckedRepair.Output(
        List.copyOf(files),
        packed,
        () -> files.forEach(file -> origin.refuseIfChanged(file.input(), file.target())));
  }

  private Input subject(IndexSet removed) {
    return document.subject(ids(document.dpi().suspects(removed)));
  }

  private Set<String> ids(List<Sentence<S>> sentences) {
    return sentences.stream()
        .map(Sentence::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Ids may have shifted, so test cases and what is ignored carry over as formulas. */
  private Dpi<S> asChecked(Dpi<S> fresh, Dpi<S> old, List<Sentence<S>> incoming) {
    if (old.omissions().isEmpty()) {
      return fresh.with(old.tests());
    }
    Set<S> known =
        Stream.of(old.knowledge(), old.background(), incoming)
            .flatMap(List::stream)
            .map(Sentence::formula)
            .collect(Collectors.toSet());
    // A format may state an addition in another form, and then it is no ignored sentence.
    Dpi.Builder<S> checked =
        fresh.toBuilder().retain(sentence -> known.contains(sentence.formula()));
    Set<S> stated = stated(fresh);
    incoming.stream().filter(s -> !stated.contains(s.formula())).forEach(checked::trust);
    // What a format leaves out, it names again at its new place.
    UnaryOperator<String> unplaced = what -> what.replaceFirst("^.*?:\\d+: ", "");
    Set<String> named = fresh.omissions().stream().map(unplaced).collect(Collectors.toSet());
    old.omissions().stream()
        .filter(what -> !named.contains(unplaced.apply(what)))
        .forEach(checked::omit);
    return checked.build().with(old.tests());
  }

  /**
   * What was accepted, or what a removed sentence allowed, stays allowed. So such a sentence is put
   * back as a suspect, to be left out of the test.
   */
  private Dpi<S> withAllowances(Dpi<S> reread, Repair<S> repair, List<String> accepted) {
    Dpi.Builder<S> builder = reread.toBuilder();
    accepted.forEach(builder::accept);
    repair.removed().stream()
        .filter(gone -> reread.syntax().relaxes(reread.requirement(), gone.formula()))
        .forEach(gone -> builder.suspect(Sentence.of("removed-" + gone.id(), gone.formula())));
    return builder.build();
  }

  /** Says why a change that repairs the problem does not repair its file. */
  private InputException refusal(
      Dpi<S> whole,
      IndexSet putBack,
      Dpi<S> fresh,
      Repair<S> repair,
      Placement placement,
      Settings settings) {
    Set<S> stated = stated(fresh);
    try (Diagnoser<S> diagnoser = Diagnoser.open(whole, settings)) {
      return new InputException(
          Source.of(placement.target().toString()),
          "the result fails its check when it is read from there, so nothing is written"
              + diagnoser
                  .causeWithout(putBack)
                  .map(Cause::symptom)
                  .map(
                      left ->
                          " ("
                              + (left.kind().replace('-', ' ') + " " + left.subject()).strip()
                              + ")")
                  .orElse(""),
          repair.removed().stream().anyMatch(gone -> stated.contains(gone.formula()))
              ? "A removed sentence comes back, as through an import or include. Name a new file"
                  + " beside the input, or make the change by hand."
              : "The changed file has a fault that the input did not show. Remove or replace"
                  + " another sentence too, or make the change by hand.");
    }
  }

  private Set<S> stated(Dpi<S> dpi) {
    return Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
        .map(Sentence::formula)
        .collect(Collectors.toSet());
  }

  /** Proves that the result needs no further change. */
  private Finding<S> check(Dpi<S> whole, IndexSet putBack, Settings settings) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(whole, settings)) {
      Finding<S> part =
          diagnoser.firstStage().map(first -> finding(first, putBack, false)).orElse(null);
      if (part == null || part.left() == null) {
        return finding(diagnoser, putBack, false);
      }
      try {
        return finding(diagnoser, putBack, true);
      } catch (UndecidedException e) {
        String why = " The full check did not finish. " + e.getMessage();
        return new Finding<>(part.left(), part.unchecked() + why, false);
      }
    }
  }

  private Finding<S> finding(Diagnoser<S> stage, IndexSet putBack, boolean second) {
    Repair<S> left = stage.repair(putBack).filter(more -> more.added().isEmpty()).orElse(null);
    return new Finding<>(left, String.join(" ", stage.omissions()), second);
  }
}
