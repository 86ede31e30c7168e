package dev.inquest.owl.internal.axiom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationValue;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.parameters.ChangeApplied;
import org.semanticweb.owlapi.model.parameters.Imports;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/**
 * An ontology for a parser to fill. Its manager is made by hand: that is much quicker than {@code
 * OWLManager}, and it has no parser and no means to fetch an import.
 */
public final class ParseTarget extends OWLOntologyImpl {
  public static final OWLDataFactory FACTORY = new SharingFactory();
  private static final long serialVersionUID = 1;

  private final transient List<OWLAxiom> inOrder = new ArrayList<>();

  /** What the indexed annotations use; null if every axiom is indexed. */
  private transient @Nullable Set<Use> indexedUses;

  private final transient List<OWLAxiom> unindexed = new ArrayList<>();

  private transient boolean sorting = true;

  private record Use(OWLEntity entity, int depth) {}

  public ParseTarget() {
    this(iri -> List.of());
  }

  /**
   * Makes an empty ontology.
   *
   * @param imports gives an import's entities, which parsers need to tell kinds of property apart
   */
  public ParseTarget(Function<IRI, Collection<OWLEntity>> imports) {
    this(new Manager(imports));
  }

  private ParseTarget(Manager manager) {
    super(manager, new OWLOntologyID());
    manager.ontologyCreated(this);
  }

  /** Returns the axioms as the parser gave them, repeats included. */
  public List<OWLAxiom> inOrder() {
    return inOrder;
  }

  /**
   * From now on, leaves out of the indexes each annotation assertion that adds nothing to the
   * signature. Only {@link #inOrder} and {@link #axioms(AxiomType)} have those, so the ontology
   * must not be stored.
   */
  public void skipIndexingAnnotations() {
    indexedUses = new HashSet<>();
  }

  @Override
  public <T extends OWLAxiom> Stream<T> axioms(AxiomType<T> type) {
    return type.equals(AxiomType.ANNOTATION_ASSERTION)
        ? Stream.concat(super.axioms(type), unindexed.stream().map(type.getActualClass()::cast))
        : super.axioms(type);
  }

  /**
   * From now on, lists the classes and individuals of the imports in no order. The RDF parser asks
   * for them after each import. An ontology that is stored needs the order.
   */
  public void skipSorting() {
    sorting = false;
  }

  @Override
  public Stream<OWLClass> classesInSignature(Imports imports) {
    return sorting ? super.classesInSignature(imports) : unsorted(imports, OWLClass.class);
  }

  @Override
  public Stream<OWLNamedIndividual> individualsInSignature(Imports imports) {
    return sorting
        ? super.individualsInSignature(imports)
        : unsorted(imports, OWLNamedIndividual.class);
  }

  private <E> Stream<E> unsorted(Imports imports, Class<E> kind) {
    return imports.stream(this)
        .flatMap(OWLOntology::unsortedSignature)
        .filter(kind::isInstance)
        .map(kind::cast)
        .distinct();
  }

  @Override
  public ChangeApplied applyDirectChange(OWLOntologyChange change) {
    if (change.isAddAxiom()) {
      inOrder.add(change.getAxiom());
      if (indexedUses != null
          && change.getAxiom() instanceof OWLAnnotationAssertionAxiom a
          && a.getSubject().isIRI()
          && !addsUse(indexedUses, a.getProperty(), a.getValue(), a.annotationsAsList(), 0)) {
        unindexed.add(a);
        return ChangeApplied.SUCCESSFULLY;
      }
    }
    return super.applyDirectChange(change);
  }

  private static boolean addsUse(
      Set<Use> uses,
      OWLAnnotationProperty property,
      OWLAnnotationValue value,
      List<OWLAnnotation> notes,
      int depth) {
    boolean adds = uses.add(new Use(property, depth));
    adds |=
        value instanceof OWLLiteral literal
            ? uses.add(new Use(literal.getDatatype(), depth))
            : !value.isIRI();
    for (OWLAnnotation note : notes) {
      adds |=
          addsUse(uses, note.getProperty(), note.getValue(), note.annotationsAsList(), depth + 1);
    }
    return adds;
  }

  private static final class Manager extends OWLOntologyManagerImpl {
    private static final long serialVersionUID = 1;
    private final transient Function<IRI, Collection<OWLEntity>> imports;

    /** Stands for all imports: it declares their entities. */
    private @Nullable OWLOntology imported;

    Manager(Function<IRI, Collection<OWLEntity>> imports) {
      super(FACTORY, new NoOpReadWriteLock());
      this.imports = imports;
      getOntologyConfigurator().withRemapAllAnonymousIndividualsIds(false);
    }

    @Override
    public void makeLoadImportRequest(
        OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {
      if (imported == null) {
        imported = new OWLOntologyImpl(this, new OWLOntologyID(IRI.create("urn:inquest:imports")));
        ontologyCreated(imported);
        setOntologyDocumentIRI(imported, IRI.create("urn:inquest:imports"));
      }
      for (OWLEntity entity : imports.apply(declaration.getIRI())) {
        if (!imported.isDeclared(entity)) {
          imported.applyDirectChange(
              new AddAxiom(imported, FACTORY.getOWLDeclarationAxiom(entity)));
        }
      }
    }

    @Override
    public @Nullable OWLOntology getImportedOntology(OWLImportsDeclaration declaration) {
      return imported;
    }

    @Override
    public Stream<OWLOntology> importsClosure(OWLOntology ontology) {
      return Stream.concat(Stream.of(ontology), Stream.ofNullable(imported)).distinct();
    }
  }
}
