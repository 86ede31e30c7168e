package dev.inquest.diagnosis;

import java.util.List;
import java.util.Optional;

/**
 * Diagnoses, conflicts or symptoms, with how far the list can be relied on. Each item is proved,
 * for the problem without its {@linkplain dev.inquest.core.Dpi#omissions() omissions}.
 *
 * @param status whether there is a fault; only this tells, as the items may be empty for any reason
 * @param complete true only if no other exists
 * @param ranked true if the items are diagnoses, and none that is left out has a higher prior
 * @param undecided why the work ended before it had what was asked for, in whole sentences
 */
public record Listing<T>(
    Status status, List<T> items, boolean complete, boolean ranked, Optional<String> undecided) {
  public Listing {
    items = List.copyOf(items);
  }
}
