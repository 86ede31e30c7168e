package dev.inquest.workflow.internal.result;

import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What an edit has done to the symptoms.
 *
 * @param cured those that are proved to be gone
 * @param left those that are known now, old or new
 * @param complete whether it is proved that there is no other
 */
public record Cure(List<Symptom> cured, List<Symptom> left, boolean complete) {
  private static final String INCONSISTENT = Symptom.INCONSISTENT.kind();

  /** Compares the symptoms before an edit with those after it. */
  public static Cure of(List<Symptom> before, Listing<Symptom> after) {
    List<Symptom> left = after.items();
    boolean complete =
        after.complete()
            && (after.status() == Status.OK
                || (after.status() == Status.FAULTY && !left.isEmpty()));
    Set<List<String>> old = names(before);
    Set<List<String>> now = names(left);
    Set<String> newKinds =
        left.stream()
            .filter(symptom -> !old.contains(name(symptom)))
            .map(Symptom::kind)
            .collect(Collectors.toSet());
    // An inconsistency hides all else, and a new failed test may be an old one in other words.
    boolean hidden = left.contains(Symptom.INCONSISTENT) || newKinds.contains(INCONSISTENT);
    List<Symptom> cured =
        before.stream()
            .filter(symptom -> complete && !hidden && now.add(name(symptom)))
            .filter(s -> !(s.kind().equals(Symptom.NEGATIVE_TEST) && newKinds.contains(s.kind())))
            .toList();
    return new Cure(cured, left, complete);
  }

  /** Compares the symptoms before an edit with the result of a check after it. */
  public static Cure of(List<Symptom> before, Result<?> after) {
    List<Symptom> left = new ArrayList<>();
    boolean complete = false;
    if (after.content() instanceof Content.Symptoms symptoms) {
      symptoms.items().forEach(item -> left.add(item.symptom()));
      symptoms.unentailed().missing().forEach(missing -> left.add(missing.symptom()));
      complete = symptoms.complete() && symptoms.unentailed().undecided().isEmpty();
    }
    return of(before, new Listing<>(after.status(), left, complete, false, Optional.empty()));
  }

  /** Returns what the next edit may cure: also those old symptoms that may still be there. */
  public List<Symptom> open(List<Symptom> before) {
    List<Symptom> open = new ArrayList<>(left);
    if (!complete) {
      Set<List<String>> known = names(left);
      before.stream().filter(symptom -> known.add(name(symptom))).forEach(open::add);
    }
    return open;
  }

  private static Set<List<String>> names(List<Symptom> symptoms) {
    return symptoms.stream().map(Cure::name).collect(Collectors.toCollection(HashSet::new));
  }

  /** A symptom stays the same when it becomes a root. */
  private static List<String> name(Symptom symptom) {
    return List.of(symptom.kind(), symptom.subject());
  }
}
