package dev.inquest.diagnosis;

import java.util.List;
import java.util.Optional;

/**
 * Diagnoses, conflicts or symptoms, with how far the list can be relied on. Each item is proved.
 *
 * @param complete true only if no other exists
 * @param undecided why the work ended before it had what was asked for, in whole sentences
 */
public record Listing<T>(
    Status status, List<T> items, boolean complete, Optional<String> undecided) {
  public Listing {
    items = List.copyOf(items);
  }
}
