package dev.inquest.workflow;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Settings;
import dev.inquest.workflow.internal.files.OutputFile;
import dev.inquest.workflow.internal.files.Packer;
import dev.inquest.workflow.timeout.Timeouts;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prepares repairs of one model, and checks each by reading it again. It writes nothing; a {@link
 * CheckedRepair} does.
 */
public final class Repairer<S> {
  private final Document<S> document;
  private final Origin origin;
  private final Cancellation cancellation;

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
    new OutputFile(target, overwrite).check();
  }

  /** Returns a name for the result beside the file that is repaired: m.repaired.owl for m.owl. */
  public Path suggestedTarget(IndexSet removed) {
    Path path = document.subject(ids(document.dpi().suspects(removed))).path();
    return path.resolveSibling(
        String.valueOf(path.getFileName())
            .replaceFirst("(?i)(?<=.)(\\.[^.]+)??(\\.(gz|xz|lzma))?$", ".repaired$0"));
  }

  /**
   * Rewrites the file in memory, loads the result and checks it.
   *
   * @param diagnoser of this problem, with all answers so far; the check uses its settings
   * @param target where the result is meant to lie
   * @throws InputException if the format cannot express the change, or the result cannot be read
   */
  public CheckedRepair<S> prepare(Diagnoser<S> diagnoser, IndexSet removed, Path target) {
    Dpi<S> dpi = diagnoser.dpi();
    Repair<S> change = new Repair<>(dpi.suspects(removed), List.of(), Map.of(), false);
    try {
      Repair<S> repair = diagnoser.repair(removed).orElse(null);
      if (repair == null) {
        return new CheckedRepair<>(change, target, null, null);
      }
      byte[] content = Timeouts.await(() -> rewrite(repair, target), cancellation);
      Dpi<S> reread = Timeouts.await(() -> reread(dpi, repair, content, target), cancellation);
      Repair<S> left = check(reread, repair, diagnoser.settings(), target);
      change = new Repair<>(change.removed(), repair.added(), left.solution(), left.complete());
      byte[] packed = Timeouts.await(() -> Packer.pack(content, target), cancellation);
      Runnable guard = () -> origin.refuseIfChanged(subject(repair), target);
      String partial =
          "No fault is left in the part that was checked. "
              + String.join(" ", diagnoser.omissions());
      return new CheckedRepair<>(
          change,
          target,
          new CheckedRepair.Output(packed, guard),
          left.complete() ? null : partial);
    } catch (UndecidedException e) {
      return new CheckedRepair<>(change, target, null, String.valueOf(e.getMessage()));
    }
  }

  private Input subject(Repair<S> repair) {
    return document.subject(ids(repair.removed()));
  }

  private Set<String> ids(List<Sentence<S>> sentences) {
    return sentences.stream()
        .map(Sentence::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private byte[] rewrite(Repair<S> repair, Path target) {
    Set<String> ids = ids(repair.removed());
    return document.rewrite(ids, repair.added().stream().map(Sentence::formula).toList(), target);
  }

  /** Ids may have shifted, so test cases and what is ignored carry over as formulas. */
  private Dpi<S> reread(Dpi<S> old, Repair<S> repair, byte[] content, Path target) {
    Dpi<S> fresh = origin.load(document, subject(repair).path(), content, target);
    if (old.omissions().isEmpty()) {
      return fresh.with(old.tests());
    }
    Set<S> known =
        Stream.of(old.knowledge(), old.background(), repair.added())
            .flatMap(List::stream)
            .map(Sentence::formula)
            .collect(Collectors.toSet());
    // A format may state an addition in another form, and then it is no ignored sentence.
    Dpi.Builder<S> checked =
        fresh.toBuilder().retain(sentence -> known.contains(sentence.formula()));
    Set<S> stated =
        Stream.concat(fresh.knowledge().stream(), fresh.background().stream())
            .map(Sentence::formula)
            .collect(Collectors.toSet());
    repair.added().stream().filter(s -> !stated.contains(s.formula())).forEach(checked::trust);
    old.omissions().stream()
        .filter(what -> !fresh.omissions().contains(what))
        .forEach(checked::omit);
    return checked.build().with(old.tests());
  }

  /**
   * Proves that the result needs no further change. What a removed sentence allowed stays allowed,
   * so such a sentence is put back as a suspect, and left out of the test.
   */
  private Repair<S> check(Dpi<S> reread, Repair<S> repair, Settings settings, Path target) {
    Dpi.Builder<S> builder = reread.toBuilder();
    repair.removed().stream()
        .filter(gone -> reread.syntax().relaxes(reread.requirement(), gone.formula()))
        .forEach(gone -> builder.suspect(Sentence.of("removed-" + gone.id(), gone.formula())));
    Dpi<S> whole = builder.build();
    try (Diagnoser<S> diagnoser = Diagnoser.open(whole, settings)) {
      return diagnoser
          .repair(IndexSet.range(reread.knowledge().size(), whole.knowledge().size()))
          .filter(left -> left.added().isEmpty())
          .orElseThrow(
              () ->
                  new InputException(
                      Source.of(target.toString()),
                      "the result fails its check when it is read from there, so nothing is"
                          + " written",
                      "A removed sentence may come back through an import or include, or the output"
                          + " may be one of those files. Name a new file beside the input, or make"
                          + " the change by hand."));
    }
  }
}
