package dev.inquest.features.internal.files;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.sat.Formula;
import dev.inquest.text.TextEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A feature model, whose repair changes only the lines of what is wrong. */
record ModelDocument(
    Dpi<Formula> dpi,
    Input subject,
    FeatureModel model,
    Map<String, FeatureModel.Entry> suspects,
    Appender appender,
    String treeRemedy)
    implements Document<Formula> {
  /** Adds constraints to the main file. */
  interface Appender {
    void append(List<Formula> constraints, TextEdits edits);

    /** Takes out of a changed file what the edits have left empty, if the format forbids that. */
    default String finish(String text) {
      return text;
    }
  }

  @Override
  public Input subject(Set<String> removed) {
    List<Input> files = entries(removed).map(FeatureModel.Entry::file).distinct().toList();
    return files.size() == 1 ? files.get(0) : subject;
  }

  private Stream<FeatureModel.Entry> entries(Set<String> ids) {
    return suspects.values().stream().filter(entry -> ids.contains(entry.sentence().id()));
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<Formula> added, Path target) {
    Map<Input, byte[]> files = amend(new Amendment<>(removed, Map.of(), added), file -> target);
    if (files.size() > 1) {
      throw new InputException(
          subject.line(0), "the repair changes several files", "Change the files where they are.");
    }
    return files.values().iterator().next();
  }

  @Override
  public Map<Input, byte[]> amend(Amendment<Formula> amendment, Function<Input, Path> target) {
    Set<Formula> removed =
        entries(amendment.removed())
            .map(entry -> entry.sentence().formula())
            .collect(Collectors.toSet());
    Map<Input, TextEdits> edits = new LinkedHashMap<>();
    Function<Input, TextEdits> of =
        file -> edits.computeIfAbsent(file, f -> new TextEdits(f.text(), f.lineEnd()));
    List<Formula> added = new ArrayList<>();
    for (FeatureModel.Entry entry : entries(amendment.removed()).toList()) {
      if (!isFirstUse(entry, amendment)) {
        continue;
      }
      added.addAll(
          entry
              .editor()
              .replace(
                  amendment.inPlaceOf(entry.sentence().id()),
                  new FeatureModel.Change(of.apply(entry.file()), removed)));
    }
    added.addAll(amendment.added());
    if (!added.isEmpty()) {
      appender.append(
          FeatureModel.at(subject.line(0), () -> model.plain(added)), of.apply(subject));
    }
    Map<Input, byte[]> files = new LinkedHashMap<>();
    edits.forEach(
        (file, changes) -> files.put(file, file.encode(appender.finish(changes.apply()))));
    return files.isEmpty() ? Map.of(subject, subject.bytes()) : files;
  }

  /** A file that is imported twice has each line once, so all its uses change together. */
  private boolean isFirstUse(FeatureModel.Entry entry, Amendment<Formula> amendment) {
    List<String> uses = model.uses(entry);
    List<String> kept = uses.stream().filter(id -> !amendment.removed().contains(id)).toList();
    if (!kept.isEmpty()
        || (uses.size() > 1 && uses.stream().anyMatch(id -> !amendment.inPlaceOf(id).isEmpty()))) {
      throw new InputException(
          entry.sentence().source(),
          "the file is imported several times, so this line is all of " + String.join(", ", uses),
          "Remove them together, change the line by hand, or import a copy of the file.");
    }
    return uses.get(0).equals(entry.sentence().id());
  }

  @Override
  public Optional<String> howToSuspect(Sentence<Formula> trusted) {
    return model
        .syntax
        .relation(trusted.formula())
        .filter(relation -> !relation.placesChild() && !suspects.containsKey(trusted.id()))
        .map(relation -> treeRemedy);
  }
}
