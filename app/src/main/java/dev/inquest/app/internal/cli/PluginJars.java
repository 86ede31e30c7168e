package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import dev.inquest.core.Plugin;
import dev.inquest.core.Source;
import dev.inquest.core.input.Opener;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;

/** Loads the jars of {@code --plugin}. That comes before parsing, since they may bring options. */
final class PluginJars {
  private static final String OPTION = "--plugin";
  private static final String SERVICES = "META-INF/services/";

  private PluginJars() {}

  static URLClassLoader open(List<String> args) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      if (args.get(i).startsWith(OPTION + "=")) {
        names.add(args.get(i).substring(OPTION.length() + 1));
      } else if (args.get(i).equals(OPTION) && i + 1 < args.size()) {
        names.add(args.get(++i));
      }
    }
    List<URL> jars = new ArrayList<>();
    boolean provides = false;
    for (String name : names) {
      Path path = Path.of(name);
      try {
        List<String> services = services(path);
        services.forEach(service -> requireKnown(service, name));
        provides |= !services.isEmpty();
        jars.add(path.toUri().toURL());
      } catch (IOException e) {
        throw new InputException(
            Source.of(name),
            Files.exists(path) ? "this is no readable jar" : "no such file",
            "Give --plugin the path of a jar, or of a folder of classes.");
      }
    }
    // The libraries of a plug-in need list nothing themselves.
    if (!provides && !names.isEmpty()) {
      throw new InputException(
          Source.of(names.get(0)),
          "this lists no plug-in",
          "Name each class in the file " + SERVICES + Plugin.class.getName() + ".");
    }
    return new URLClassLoader(jars.toArray(URL[]::new), PluginJars.class.getClassLoader());
  }

  private static List<String> services(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return Opener.files().list(path.resolve(SERVICES)).stream()
          .map(file -> String.valueOf(file.getFileName()))
          .toList();
    }
    try (JarFile jar = new JarFile(path.toFile())) {
      return jar.stream()
          .filter(entry -> entry.getName().startsWith(SERVICES) && !entry.isDirectory())
          .map(entry -> entry.getName().substring(SERVICES.length()))
          .toList();
    }
  }

  /** Java would pass over a file whose name is misspelt. */
  private static void requireKnown(String service, String jar) {
    List<String> known = PluginCatalogue.interfaces();
    if (service.matches("dev[.]inquest[.][a-zA-Z.]+")
        && !known.contains(service)
        && !service.equals(Plugin.class.getName())) {
      throw InputException.unknown("service file", service, known).at(Source.of(jar));
    }
  }
}
