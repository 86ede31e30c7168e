package dev.inquest.core.reasoning;

/**
 * One way in which a fault shows.
 *
 * @param kind in lower case with hyphens, such as "unsatisfiable-class"
 * @param subject what shows it, as people name it; empty for the model as a whole
 * @param root false if it only inherits the fault from another symptom's subject
 */
public record Symptom(String kind, String subject, boolean root) {
  public static final Symptom INCONSISTENT = new Symptom("inconsistent", "", true);
}
