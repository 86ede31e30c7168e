package dev.inquest.workflow.internal.result;

import java.util.List;

/** One of several separate faults: the suspects of its conflicts, and its number of repairs. */
public record FaultView(List<SentenceView> suspects, int repairs) {}
