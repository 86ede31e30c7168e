package dev.inquest.workflow.internal.result;

import java.util.List;
import java.util.Optional;

/**
 * What an inquiry has settled.
 *
 * @param wrong suspects that are proved to be in every diagnosis
 * @param cleared suspects that the user has confirmed
 */
public record Tally(
    List<SentenceView> wrong,
    List<SentenceView> cleared,
    Optional<SeparateFaults.Progress> faults) {}
