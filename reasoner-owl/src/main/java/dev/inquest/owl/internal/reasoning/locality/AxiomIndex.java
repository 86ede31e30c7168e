package dev.inquest.owl.internal.reasoning.locality;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.datatype.DatatypeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/** The axioms of a sentence table, with their entities numbered as symbols. */
public final class AxiomIndex {
  private final SentenceTable<OWLAxiom> table;
  private final Cancellation cancellation;
  private final Map<OWLEntity, Integer> symbols = new HashMap<>();
  private final List<OWLEntity> entities = new ArrayList<>();
  private final List<int[]> signatures = new ArrayList<>();
  private final Occurrences mentions = new Occurrences();
  private final Map<OWLDatatype, BitSet> datatypes = new LinkedHashMap<>();
  private final Set<OWLDatatype> defined = new HashSet<>();
  private final Set<IRI> objectProperties = new HashSet<>();
  private final Map<IRI, OWLDataProperty> dataProperties = new HashMap<>();
  private final Set<OWLDataProperty> punned = new TreeSet<>();
  private final BitSet assertionBits = new BitSet();
  private final BitSet bindingBits = new BitSet();
  private final DatatypeMap values = new DatatypeMap();
  private final BitSet illTyped = new BitSet();
  private IndexSet assertions = IndexSet.EMPTY;
  private IndexSet binding = IndexSet.EMPTY;
  private IndexSet all = IndexSet.EMPTY;
  private int published;

  public AxiomIndex(SentenceTable<OWLAxiom> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
  }

  /** Takes in the axioms that the table has gained. */
  public void update() {
    while (size() < table.size()) {
      cancellation.check();
      add(table.get(size()));
    }
    if (published < size()) {
      published = size();
      all = IndexSet.range(0, published);
      assertions = IndexSet.of(assertionBits);
      binding = IndexSet.of(bindingBits);
    }
  }

  private void add(OWLAxiom axiom) {
    int number = size();
    AxiomSignature found = new AxiomSignature(axiom);
    int[] signature = found.entities.stream().mapToInt(this::symbol).toArray();
    signatures.add(signature);
    for (int symbol : signature) {
      mentions.add(symbol, number);
    }
    found.datatypes.forEach(type -> datatypes.computeIfAbsent(type, t -> new BitSet()).set(number));
    if (axiom instanceof OWLDatatypeDefinitionAxiom definition) {
      defined.add(definition.getDatatype());
    }
    boolean assertion =
        axiom instanceof OWLIndividualAxiom
            || axiom instanceof OWLHasKeyAxiom
            || axiom instanceof SWRLRule;
    assertionBits.set(number, assertion);
    illTyped.set(
        number,
        axiom instanceof OWLDataPropertyAssertionAxiom a && values.isIllTyped(a.getObject()));
    bindingBits.set(number, found.universalProperty || (found.individual && !assertion));
  }

  public int size() {
    return signatures.size();
  }

  public int symbols() {
    return entities.size();
  }

  public IndexSet all() {
    return all;
  }

  public OWLAxiom axiom(int number) {
    return table.get(number);
  }

  public int symbol(OWLEntity entity) {
    Integer known = symbols.putIfAbsent(entity, entities.size());
    if (known != null) {
      return known;
    }
    entities.add(entity);
    IRI iri = entity.getIRI();
    if (entity.isOWLObjectProperty()) {
      objectProperties.add(iri);
    } else if (entity.isOWLDataProperty()) {
      dataProperties.put(iri, entity.asOWLDataProperty());
    }
    if (objectProperties.contains(iri) && dataProperties.containsKey(iri)) {
      punned.add(dataProperties.get(iri));
    }
    return entities.size() - 1;
  }

  public boolean isAmong(OWLEntity entity, IndexSet signature) {
    Integer symbol = symbols.get(entity);
    return symbol != null && signature.contains(symbol);
  }

  public OWLEntity entity(int symbol) {
    return entities.get(symbol);
  }

  public int[] signature(int axiom) {
    return signatures.get(axiom);
  }

  public IndexSet signature(IndexSet axioms) {
    BitSet signature = new BitSet();
    for (int axiom : axioms.toArray()) {
      for (int symbol : signature(axiom)) {
        signature.set(symbol);
      }
    }
    return IndexSet.of(signature);
  }

  public IndexSet mentioning(int symbol) {
    return IndexSet.of(Arrays.copyOf(mentions.of(symbol), mentions.count(symbol)));
  }

  /** Returns the axioms that bear on named elements alone: assertions, keys and rules. */
  public IndexSet assertions() {
    return assertions;
  }

  /** Returns the axioms by which assertions can bear on classes: nominals, universal properties. */
  public IndexSet binding() {
    return binding;
  }

  /**
   * Returns those of some consistent axioms that decide what follows about classes and properties.
   * Unless one is binding, a model of the assertions can stand beside any model of the rest.
   */
  public IndexSet terminology(IndexSet axioms) {
    return axioms.intersects(binding) ? axioms : axioms.minus(assertions);
  }

  /** Tells whether the axiom states an ill-typed literal. As in RDF, it is then false. */
  public boolean isIllTyped(int axiom) {
    return illTyped.get(axiom);
  }

  /** Tells whether it is, or a definition of the literal's datatype could make it so. */
  boolean mayBeIllTyped(int axiom) {
    return isIllTyped(axiom)
        || (axiom(axiom) instanceof OWLDataPropertyAssertionAxiom a
            && !values.knows(a.getObject().getDatatype()));
  }

  /** Returns the data properties that share their name with an object property. */
  public Set<OWLDataProperty> punned() {
    return punned;
  }

  public IndexSet using(OWLDatatype datatype) {
    return IndexSet.of(datatypes.getOrDefault(datatype, new BitSet()));
  }

  /** Returns the datatypes that these axioms use and no axiom defines. */
  public List<OWLDatatype> undefinedDatatypes(IndexSet axioms) {
    return datatypes.entrySet().stream()
        .filter(use -> !defined.contains(use.getKey()))
        .filter(use -> IndexSet.of(use.getValue()).intersects(axioms))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
