package dev.inquest.core;

/**
 * A set of suspects whose removal repairs the model.
 *
 * @param sentences positions in {@link Dpi#knowledge()}
 * @param probability its share among the diagnoses that it is listed with
 */
public record Diagnosis(IndexSet sentences, double probability) {}
