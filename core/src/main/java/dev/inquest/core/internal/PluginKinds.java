package dev.inquest.core.internal;

import java.util.Locale;

/** Names the kinds of plug-in. */
public final class PluginKinds {
  private PluginKinds() {}

  public static String noun(Class<?> kind) {
    PluginKind named = kind.getAnnotation(PluginKind.class);
    return named != null ? named.value() : kind.getSimpleName().toLowerCase(Locale.ROOT);
  }
}
