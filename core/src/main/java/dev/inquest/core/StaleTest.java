package dev.inquest.core;

/**
 * A regression test about a name that the model no longer has. It fails, as it guards nothing.
 *
 * @param text the test as it is written
 * @param reason names what is missing, in lower case and with no full stop
 */
public record StaleTest(String text, Source source, String reason) {}
