package dev.inquest.architecture;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows a field through our own objects and through collections, to anything that can change. */
final class Mutability {
  private static final Pattern UNMODIFIABLE =
      Pattern.compile("java.util.(ImmutableCollections|Collections\\$(Unmodifiable|Empty)).*");

  /** Other libraries' values. The OWL API's factory has caches, which change no result. */
  private static final Pattern VALUES =
      Pattern.compile(
          "java.lang.(String|Integer|Long|Double|Boolean|Character|Class)|java.time\\..*"
              + "|java.math\\..*|java.util.(regex.Pattern|Locale)|sun.nio.cs\\..*"
              + "|java.util.(Comparators|Collections\\$ReverseComparator).*|.*\\$\\$Lambda.*"
              + "|de.siegmar.fastcsv.writer.QuoteStrategy|.*\\.ReasoningTaskDescription"
              + "|org.semanticweb.HermiT.model.(AtomicRole|AtomicConcept|Variable)"
              + "|org.semanticweb.owlapi.model.(AxiomType|EntityType|IRI).*"
              + "|uk.ac.manchester.cs.owl.owlapi.OWL(?!Ontology)\\w+Impl\\w*");

  private final String root;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  Mutability(String root) {
    this.root = root;
  }

  /** Returns how the content of a static field can change, if it can. */
  Optional<String> of(Field field) {
    return field.isSynthetic() ? Optional.empty() : field(field, null);
  }

  private Optional<String> field(Field field, Object owner) {
    if (!Modifier.isFinal(field.getModifiers())) {
      return Optional.of(field.getName() + " is not final");
    }
    try {
      field.setAccessible(true);
      Object value = field.get(owner);
      // An array that only its class sees is taken for a table.
      return field.getType().isArray() && Modifier.isPrivate(field.getModifiers())
          ? Optional.empty()
          : value(value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Optional<String> value(Object value) {
    if (value == null || !seen.add(value)) {
      return Optional.empty();
    }
    String type = value.getClass().getName();
    if (type.startsWith(root + ".") && !value.getClass().isHidden()) {
      return first(
          Stream.<Class<?>>iterate(
                  value.getClass(), c -> c.getName().startsWith(root), Class::getSuperclass)
              .flatMap(c -> Stream.of(c.getDeclaredFields()))
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .map(field -> field(field, value)));
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return value(entry.getKey()).or(() -> value(entry.getValue()));
    }
    if (UNMODIFIABLE.matcher(type).matches()) {
      Collection<?> items = value instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) value;
      return first(items.stream().map(this::value));
    }
    boolean fixed =
        value instanceof Enum<?>
            || VALUES.matcher(type).matches()
            || (value.getClass().isArray() && Array.getLength(value) == 0);
    return fixed ? Optional.empty() : Optional.of("a " + type + " can change");
  }

  private static Optional<String> first(Stream<Optional<String>> reasons) {
    return reasons.flatMap(Optional::stream).findFirst();
  }
}
