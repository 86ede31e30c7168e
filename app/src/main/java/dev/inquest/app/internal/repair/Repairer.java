package dev.inquest.app.internal.repair;

import dev.inquest.app.internal.files.Packer;
import dev.inquest.app.internal.result.Content;
import dev.inquest.app.internal.result.Result;
import dev.inquest.app.internal.result.Results;
import dev.inquest.app.internal.waiting.Abandonable;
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
import dev.inquest.diagnosis.Status;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prepares repairs of one loaded problem. It writes nothing; a {@link Draft} does. */
public final class Repairer<S> {

  private final Document<S> document;
  private final Origin origin;
  private final Settings settings;
  private final Cancellation cancellation;
  private final List<String> loadWarnings;
  private final long loadMillis;

  public Repairer(
      Document<S> document,
      Origin origin,
      Settings settings,
      Cancellation cancellation,
      List<String> loadWarnings,
      long loadMillis) {
    this.document = document;
    this.origin = origin;
    this.settings = settings;
    this.cancellation = cancellation;
    this.loadWarnings = List.copyOf(loadWarnings);
    this.loadMillis = loadMillis;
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
   * @param diagnoser of this problem, with all answers so far
   * @param target where the result is meant to lie
   * @throws InputException if the format cannot express the change, or the result cannot be read
   */
  public Draft prepare(Diagnoser<S> diagnoser, IndexSet removed, Path target) {
    Dpi<S> dpi = diagnoser.dpi();
    Results<S> results = new Results<>(diagnoser, loadWarnings, loadMillis);
    Content.Change change = Content.Change.removing(results.sentences(dpi.suspects(removed)));
    try {
      Optional<Repair<S>> found = diagnoser.repair(removed);
      if (found.isEmpty()) {
        return Draft.refused(stillWrong(dpi, removed, change));
      }
      Repair<S> repair = found.get();
      byte[] content = Abandonable.await(() -> rewrite(repair, target), cancellation);
      Dpi<S> reread = Abandonable.await(() -> reread(dpi, repair, content, target), cancellation);
      Repair<S> left = check(reread, target);
      change =
          change
              .adding(results.sentences(repair.added()), left.solution())
              .leaving(new Content.Symptoms(List.of(), left.complete()));
      Result result =
          left.complete()
              ? results.result(Status.OK, change, null)
              : results.result(
                  Status.UNDECIDED,
                  change,
                  "No fault is left in the part that was checked. "
                      + String.join(" ", diagnoser.omissions()));
      byte[] packed = Abandonable.await(() -> Packer.pack(content, target), cancellation);
      return new Draft(
          result, packed, target, () -> origin.refuseIfChanged(subject(repair), target));
    } catch (UndecidedException e) {
      return Draft.refused(results.result(Status.UNDECIDED, change, e.getMessage()));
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

  /** Proves that the result needs no further change. */
  private Repair<S> check(Dpi<S> reread, Path target) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(reread, settings)) {
      return diagnoser
          .repair(IndexSet.EMPTY)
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

  /** Explains by the ids and places of the input, which are the ones that the user has. */
  private Result stillWrong(Dpi<S> dpi, IndexSet removed, Content.Change change) {
    Set<Sentence<S>> gone = new HashSet<>(dpi.suspects(removed));
    try (Diagnoser<S> rest =
        Diagnoser.open(dpi.toBuilder().retain(s -> !gone.contains(s)).build(), settings)) {
      Result result = new Results<>(rest, loadWarnings, loadMillis).symptoms(Results.EXPLAINED);
      return new Result(
          result.status() == Status.NO_REPAIR ? Status.NO_REPAIR : Status.FAULTY,
          change.leaving((Content.Symptoms) result.content()),
          result.clash(),
          result.undecided(),
          result.account());
    }
  }
}
