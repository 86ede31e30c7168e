package dev.inquest.core.internal;

/** What a format says of a device whose input tests nothing. Later readings outdate it. */
public final class ObservationWarnings {
  public static final String NONE =
      "no observation is given, and a netlist by itself cannot show a fault.";
  public static final String ONLY_INPUTS =
      "only inputs are observed, and they cannot show a fault.";

  private ObservationWarnings() {}

  public static boolean isOne(String warning) {
    return warning.contains(NONE) || warning.contains(ONLY_INPUTS);
  }
}
