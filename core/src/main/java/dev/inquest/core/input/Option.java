package dev.inquest.core.input;

/**
 * A command-line option that a format brings.
 *
 * @param name without the leading hyphens
 * @param argument what the help calls its value: {@link #FILE} for a path, empty for a switch
 */
public record Option(String name, String argument, boolean repeatable, String description) {
  public static final String FILE = "FILE";

  public boolean isSwitch() {
    return argument.isEmpty();
  }
}
