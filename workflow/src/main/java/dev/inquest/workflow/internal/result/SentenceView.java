package dev.inquest.workflow.internal.result;

import dev.inquest.core.Source;
import java.util.Map;

/**
 * A sentence as people see it.
 *
 * @param suspect false for a trusted sentence, a test case or a consequence
 * @param renderings other forms of it, by the name of their JSON field
 */
public record SentenceView(
    String id, String text, Source source, boolean suspect, Map<String, String> renderings) {}
