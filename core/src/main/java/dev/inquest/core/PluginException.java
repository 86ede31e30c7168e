package dev.inquest.core;

import java.util.function.Supplier;

/** A bug in a plug-in, met while it read a file. The cause is what the plug-in threw. */
public final class PluginException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private PluginException(Plugin plugin, Source place, RuntimeException cause) {
    super(
        "%s: the plug-in '%s' (%s) failed with %s"
            .formatted(place, plugin.name(), plugin.getClass().getName(), cause),
        cause);
  }

  /**
   * Lets a plug-in read what stands at a place. An {@link InputException} gets that place, an
   * {@link UndecidedException} passes, and any other exception is blamed on the plug-in.
   */
  public static <T> T guard(Plugin plugin, Source place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.at(place);
    } catch (UndecidedException | PluginException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new PluginException(plugin, place, e);
    }
  }
}
