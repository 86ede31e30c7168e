package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** Finds the OWL API reasoners in other people's jars. */
final class Factories {
  private Factories() {}

  static List<FactoryProvider> listed(ClassLoader loader, Consumer<String> warnings) {
    List<FactoryProvider> found = new ArrayList<>();
    Set<String> failures = new HashSet<>();
    Iterator<OWLReasonerFactory> listed =
        ServiceLoader.load(OWLReasonerFactory.class, loader).iterator();
    while (true) {
      try {
        if (!listed.hasNext()) {
          return found;
        }
        found.add(FactoryProvider.listed(listed.next()));
      } catch (ServiceConfigurationError | LinkageError e) {
        // The iterator goes on after a failure, but does not promise to get past it.
        if (!failures.add(e.toString())) {
          return found;
        }
        warnings.accept(
            "A jar's service file lists an OWL reasoner that cannot be loaded, and is passed over ("
                + String.valueOf(e.getMessage())
                    .replace(OWLReasonerFactory.class.getName() + ": ", "")
                + "). To use the jar's reasoner, give the class name of its factory to "
                + Option.mention("reasoner")
                + ".");
      }
    }
  }

  static Optional<FactoryProvider> ofClass(String name, ClassLoader loader) {
    try {
      Class<? extends OWLReasonerFactory> type =
          Class.forName(name, false, loader).asSubclass(OWLReasonerFactory.class);
      return Optional.of(new FactoryProvider(name, type.getConstructor().newInstance(), null));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      throw new InputException(
          "the class " + name + " cannot be used as a reasoner",
          "Name an OWLReasonerFactory with a public constructor without arguments, and give its jar"
              + " and each library that it needs to "
              + Option.mention("plugin")
              + ".");
    }
  }
}
