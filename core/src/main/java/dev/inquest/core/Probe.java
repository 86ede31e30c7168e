package dev.inquest.core;

/**
 * A measurement with two outcomes that can be taken in any scenario, such as reading a wire.
 *
 * @param high what holds if it reads 1; its cost is the cost of the probe
 * @param low what holds if it reads 0: the negation of {@code high}
 */
public record Probe<S>(String name, Sentence<S> high, Sentence<S> low) {}
