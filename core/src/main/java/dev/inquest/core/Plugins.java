package dev.inquest.core;

import dev.inquest.core.internal.Adapter;
import dev.inquest.core.internal.PluginKinds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/** The plug-ins that a program can choose from. Thread-safe. */
public final class Plugins {
  private final ClassLoader loader;
  private final List<Plugin> added;
  private final Map<Class<?>, List<Plugin>> byKind = new ConcurrentHashMap<>();

  private final Set<String> warnings = new ConcurrentSkipListSet<>();

  private Plugins(ClassLoader loader, List<Plugin> added) {
    this.loader = loader;
    this.added = added;
  }

  /** Returns the plug-ins beside Inquest on the class path or module path. */
  public static Plugins installed() {
    return from(Objects.requireNonNull(Plugins.class.getClassLoader()));
  }

  public static Plugins from(ClassLoader loader) {
    return new Plugins(loader, List.of());
  }

  /** Returns these plug-ins and one more, which needs no service file. */
  public Plugins with(Plugin plugin) {
    return new Plugins(loader, Stream.concat(added.stream(), Stream.of(plugin)).toList());
  }

  /**
   * Returns all plug-ins of a kind, by priority and then by name.
   *
   * @throws InputException if one cannot be loaded, or two share a name
   */
  public <T extends Plugin> List<T> all(Class<T> kind) {
    return byKind.computeIfAbsent(kind, unused -> load(kind)).stream().map(kind::cast).toList();
  }

  /**
   * Returns the plug-in with this name.
   *
   * @throws InputException that lists the known names, if there is none
   */
  public <T extends Plugin> T named(Class<T> kind, String name) {
    List<T> all = all(kind);
    return all.stream()
        .filter(plugin -> plugin.name().equalsIgnoreCase(name))
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(Adapter.class::isInstance)
                    .flatMap(plugin -> ((Adapter) plugin).ofClass(name, loader).stream())
                    .map(kind::cast)
                    .findFirst())
        .orElseThrow(
            () ->
                InputException.unknown(
                    PluginKinds.noun(kind), name, all.stream().map(Plugin::name).toList()));
  }

  /** Returns what was passed over in other libraries' service files, for the kinds used so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A class may be listed under its own interface, under {@link Plugin}, or under both. */
  private List<Plugin> listed(Class<? extends Plugin> kind) {
    Set<Class<?>> seen = new HashSet<>();
    return Stream.concat(
            ServiceLoader.load(kind, loader).stream(),
            ServiceLoader.load(Plugin.class, loader).stream())
        .filter(provider -> kind.isAssignableFrom(provider.type()) && seen.add(provider.type()))
        .<Plugin>map(ServiceLoader.Provider::get)
        .toList();
  }

  private List<Plugin> load(Class<? extends Plugin> kind) {
    List<Plugin> found = new ArrayList<>();
    try {
      for (Plugin plugin : listed(kind)) {
        found.add(plugin);
        if (plugin instanceof Adapter adapter) {
          adapter.adapted(loader, warnings::add).forEach(more -> found.add(kind.cast(more)));
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "a plug-in cannot be loaded: " + e.getMessage(),
          "Check its file under META-INF/services, and that its class is public, has a public"
              + " constructor without arguments, and was built for this Java.");
    }
    added.stream().filter(kind::isInstance).forEach(found::add);
    Map<String, Plugin> byName = new HashMap<>();
    for (Plugin plugin : found) {
      Plugin other = byName.put(plugin.name().toLowerCase(Locale.ROOT), plugin);
      if (other != null) {
        throw new InputException(
            "the plug-ins "
                + other.getClass().getName()
                + " and "
                + plugin.getClass().getName()
                + " are both named '"
                + plugin.name()
                + "'",
            "Rename or remove one of them.");
      }
    }
    found.sort(Comparator.comparingInt(Plugin::priority).reversed().thenComparing(Plugin::name));
    return found;
  }
}
