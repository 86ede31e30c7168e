package dev.inquest.workflow.live;

import java.time.Duration;

/**
 * The work that a live inquiry is doing.
 *
 * @param description in words for the user
 * @param elapsed since the answers last changed, or the work was resumed
 * @param calls to the reasoner so far
 * @param urgent whether the user waits for it
 */
public record Activity(String description, Duration elapsed, long calls, boolean urgent) {}
