package dev.inquest.diagnosis;

import dev.inquest.core.reasoning.Symptom;

/** One symptom of a model, and the sentences that cause it. */
public record Cause<S>(Symptom symptom, Explanation<S> explanation) {}
