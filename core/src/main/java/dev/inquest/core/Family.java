package dev.inquest.core;

import java.util.List;

/**
 * Suspects that their author wrote as one rule, such as the instances of a loop. An inquiry asks
 * about the rule before it asks about an instance.
 *
 * @param name stands for all the instances wherever ids are taken; it is no sentence's id
 * @param text the rule as written
 * @param ids of the instances
 */
public record Family(String name, String text, Source source, List<String> ids) {
  public Family {
    ids = List.copyOf(ids);
  }
}
