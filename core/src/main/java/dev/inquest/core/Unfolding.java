package dev.inquest.core;

import java.util.Map;
import java.util.Set;

/** The instances that one written rule stands for. They become a {@link Family}. */
public interface Unfolding {
  /** Returns the text of each instance, in order, by an index such as {@code ana,2}. */
  Map<String, String> instances();

  /** Returns the text of the rule without the instances of these indices. Some stay. */
  String without(Set<String> indices);
}
