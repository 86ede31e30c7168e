package dev.inquest.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A plug-in that brings further ones of its kind, made of another library's services. */
public interface Adapter {
  /** Returns those that jars list. A faulty entry is not the user's to mend, so it only warns. */
  List<?> adapted(ClassLoader loader, Consumer<String> warnings);

  /** Returns the one that is made of the class with this name, if there is such a class. */
  Optional<?> ofClass(String name, ClassLoader loader);
}
