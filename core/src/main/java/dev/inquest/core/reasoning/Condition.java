package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;

/**
 * One thing that the suspects kept by a repair must do, together with the sentences {@code given}:
 * meet the requirement if {@code forbidden} is empty, and else not entail all of it.
 */
public record Condition(IndexSet given, IndexSet forbidden) {}
