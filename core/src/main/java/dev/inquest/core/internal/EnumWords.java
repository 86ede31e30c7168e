package dev.inquest.core.internal;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The words by which files, options and JSON name enum constants. */
public final class EnumWords {
  private EnumWords() {}

  /** Returns "no-repair" for {@code NO_REPAIR}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the constants by their words, in the given order. */
  public static <E extends Enum<E>> Map<String, E> index(E[] constants) {
    Map<String, E> index = new LinkedHashMap<>();
    Stream.of(constants).forEach(constant -> index.put(of(constant), constant));
    return index;
  }
}
