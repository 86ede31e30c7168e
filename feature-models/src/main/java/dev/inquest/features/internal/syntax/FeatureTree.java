package dev.inquest.features.internal.syntax;

import dev.inquest.sat.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where each feature stands, as far as some sentences say. */
public final class FeatureTree {
  private final Map<String, TreeRelation> places = new LinkedHashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();
  private final Set<String> mandatory = new HashSet<>();

  public FeatureTree(FeatureSyntax syntax, List<Formula> sentences) {
    for (Formula sentence : sentences) {
      syntax.relation(sentence).ifPresent(this::add);
    }
  }

  private void add(TreeRelation relation) {
    // Typed relations may form a circle, which no walk up the tree would leave.
    if (relation.placesChild()
        && !places.containsKey(relation.child())
        && !relation.parent().equals(relation.child())
        && !(children.containsKey(relation.child())
            && ancestors(relation.parent()).contains(relation.child()))) {
      places.put(relation.child(), relation);
      children
          .computeIfAbsent(relation.parent(), parent -> new ArrayList<>())
          .add(relation.child());
    } else if (relation.kind() == TreeRelation.Kind.MANDATORY) {
      mandatory.add(relation.child());
    }
  }

  /** Returns the features in the order of the file. */
  public Set<String> features() {
    return Collections.unmodifiableSet(places.keySet());
  }

  public Optional<String> parent(String feature) {
    return Optional.ofNullable(places.get(feature))
        .map(TreeRelation::parent)
        .filter(name -> !name.isEmpty());
  }

  /** Returns the parent first. */
  public List<String> ancestors(String feature) {
    return Stream.iterate(
            parent(feature), Optional::isPresent, above -> above.flatMap(this::parent))
        .flatMap(Optional::stream)
        .toList();
  }

  public List<String> children(String feature) {
    return children.getOrDefault(feature, List.of());
  }

  public boolean isOptional(String feature) {
    TreeRelation place = places.get(feature);
    return place != null && place.kind() == TreeRelation.Kind.OPTIONAL;
  }

  /** Tells whether mandatory relations alone put it in every product. */
  public boolean isAlwaysPresent(String feature) {
    return parent(feature)
        .map(parent -> mandatory.contains(feature) && isAlwaysPresent(parent))
        .orElse(places.containsKey(feature));
  }
}
