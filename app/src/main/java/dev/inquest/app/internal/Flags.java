package dev.inquest.app.internal;

import dev.inquest.core.input.Option;

/** Shows the options that the library's messages mention as command-line flags. */
public final class Flags {
  private Flags() {}

  public static String in(String message) {
    return Option.reword(message, (name, words) -> "--" + name);
  }
}
