package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Source;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Abduction;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.coherency.BulkSatisfiability;
import dev.inquest.owl.internal.reasoning.coherency.CoherencySurveys;
import dev.inquest.owl.internal.reasoning.coherency.Satisfiability;
import dev.inquest.owl.internal.reasoning.coherency.SymptomChecks;
import dev.inquest.owl.internal.reasoning.coherency.UnsatisfiableEntity;
import dev.inquest.owl.internal.reasoning.datatype.DatatypeMap;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import dev.inquest.owl.internal.reasoning.entailment.Entailments;
import dev.inquest.owl.internal.reasoning.entailment.MissingLinks;
import dev.inquest.owl.internal.reasoning.entailment.OwlConsequences;
import dev.inquest.owl.internal.reasoning.equivalence.DistinctClasses;
import dev.inquest.owl.internal.reasoning.locality.IndividualParts;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Reasons about subsets of an ontology. It surveys the whole once, and after that tests only the
 * classes and properties that were unsatisfiable there, each in its module, and only where no
 * earlier verdict settles the matter.
 */
final class OwlReasoner implements Reasoner<OWLAxiom> {
  private static final int MOST_NAMED = 10;

  /**
   * An ontology outside EL is costly if it has so many axioms, or its survey takes so many steps.
   */
  private static final int MANY_AXIOMS = 4000;

  private static final long QUICK_STEPS = 400_000;

  /** What one call may take once a first stage can stand in: a minute or two. */
  private static final long LAST_STEPS = 200_000_000;

  private final SentenceTable<OWLAxiom> table;
  private final Backend backend;
  private final Cancellation cancellation;
  private final OWLDataFactory factory = OWLManager.getOWLDataFactory();
  private final ReasoningContext context;
  private final Entailments entailments;
  private final CoherencySurveys surveys;
  private final Satisfiability satisfiability;
  private final BulkSatisfiability bulk;
  private final Optional<DistinctClasses> distinct;
  private final RefusalMessages refusals;
  private final IndexSet input;
  private IndexSet asked = IndexSet.EMPTY;
  private long stepsPerCall = Long.MAX_VALUE;

  /** The axioms of the input that the backend refuses. It is null until the first call. */
  private RefusalMessages.@Nullable Exclusion exclusion;

  private @Nullable String advice;

  /** The sentences for which {@link #doubtful} was worked out. */
  private IndexSet surveyed = IndexSet.EMPTY;

  private List<OWLDatatype> doubtful = List.of();

  OwlReasoner(SentenceTable<OWLAxiom> table, Backend backend, Cancellation cancellation) {
    this(table, backend, cancellation, BulkSatisfiability.MANY);
  }

  OwlReasoner(SentenceTable<OWLAxiom> table, Backend backend, Cancellation cancellation, int many) {
    this.table = table;
    this.backend = backend;
    this.cancellation = cancellation;
    Dpi<OWLAxiom> dpi = table.dpi();
    context = ReasoningContext.of(table, backend, cancellation);
    refusals = new RefusalMessages(table, context.provers(), backend);
    entailments = new Entailments(context, factory);
    input = IndexSet.range(0, dpi.knowledge().size()).union(table.background());
    satisfiability = new Satisfiability(context);
    bulk = new BulkSatisfiability(context, satisfiability, many);
    distinct = DistinctClasses.ifRequired(context, dpi);
    boolean coherency = !dpi.requirement().equals(Dpi.CONSISTENCY);
    surveys = new CoherencySurveys(context, entailments, bulk, input, coherency);
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    return answer(sentences, IndexSet.EMPTY, () -> violation(sentences));
  }

  @Override
  public Verdict inconsistent(IndexSet sentences) {
    return answer(sentences, IndexSet.EMPTY, () -> context.consistency().inconsistent(sentences));
  }

  @Override
  public boolean isCostly(IndexSet sentences) {
    if (ElProfile.objection(table.get(sentences)).isEmpty()) {
      return false;
    }
    boolean costly = sentences.size() >= MANY_AXIOMS;
    stepsPerCall = QUICK_STEPS;
    try {
      if (!costly) {
        violates(sentences);
      }
    } catch (CancelledException stopped) {
      throw stopped;
    } catch (UndecidedException tooLong) {
      costly = true;
    } finally {
      stepsPerCall = costly ? LAST_STEPS : Long.MAX_VALUE;
    }
    return costly;
  }

  @Override
  public Parts parts(IndexSet sentences) {
    context.index().update();
    return IndividualParts.of(context.index(), sentences);
  }

  /** Returns the sentences that it has been asked about. */
  IndexSet asked() {
    return asked;
  }

  private Verdict violation(IndexSet axioms) {
    Verdict incoherent = incoherence(axioms);
    return incoherent.isYes()
        ? incoherent
        : distinct.map(d -> d.anyEquivalent(axioms)).orElse(incoherent);
  }

  private Verdict incoherence(IndexSet axioms) {
    Optional<CoherencySurveys.Survey> survey = surveys.covering(axioms);
    Verdict inconsistent = context.consistency().inconsistent(axioms);
    if (!(inconsistent instanceof Verdict.No consistent)) {
      return inconsistent;
    }
    IndexSet universe = survey.orElseThrow().axioms().intersection(consistent.grown());
    List<UnsatisfiableEntity> subjects = survey.orElseThrow().subjects();
    return bulk.suits(subjects)
        ? bulk.anyUnsatisfiable(survey.orElseThrow(), axioms, universe)
        : satisfiability.anyUnsatisfiable(subjects, axioms, universe);
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    return answer(sentences, IndexSet.of(goal), () -> entailments.entails(sentences, goal));
  }

  @Override
  public IndexSet entailed(IndexSet sentences, IndexSet goals) {
    return answer(sentences, goals, () -> entailments.entailed(sentences, goals));
  }

  @Override
  public List<Check> checks(IndexSet sentences) {
    SymptomChecks checks =
        new SymptomChecks(
            context,
            surveys,
            distinct,
            this::name,
            test -> answer(sentences, IndexSet.EMPTY, test));
    return answer(sentences, IndexSet.EMPTY, () -> checks.of(sentences));
  }

  @Override
  public Optional<List<OWLAxiom>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    Predicate<OWLEntity> named = vocabulary(filter.vocabulary());
    return answer(
        sentences.union(added),
        IndexSet.EMPTY,
        () ->
            Optional.of(
                new OwlConsequences(
                        context,
                        factory,
                        sentences,
                        added,
                        named.and(nearFaults(input.union(sentences))))
                    .list(filter.types())));
  }

  /**
   * In a large ontology, returns the names in the module of the faults. A consequence about other
   * names is in no conflict, so it helps no question, and on GALEN listing those takes seconds.
   */
  private Predicate<OWLEntity> nearFaults(IndexSet whole) {
    if (input.size() < MANY_AXIOMS || distinct.isPresent()) {
      return entity -> true;
    }
    IndexSet tests =
        table.numbers(
            table.dpi().tests().stream().flatMap(test -> test.sentences().stream()).toList());
    context.index().update();
    IndexSet faults =
        surveys
            .covering(whole)
            .map(CoherencySurveys::symbols)
            .orElse(IndexSet.EMPTY)
            .union(context.index().signature(tests));
    if (faults.isEmpty()) {
      return entity -> true;
    }
    BitSet near = context.modules().reach(whole, whole, faults.toArray()).signature();
    return entity -> near.get(context.index().symbol(entity));
  }

  @Override
  public Optional<Abduction<OWLAxiom>> abduce(IndexSet sentences, int goal) {
    Predicate<OWLAxiom> follows = axiom -> entails(sentences, table.number(axiom)).isYes();
    MissingLinks links = new MissingLinks(context.index(), factory, sentences, follows);
    return answer(sentences, IndexSet.of(goal), () -> Optional.of(links.to(table.get(goal))));
  }

  private String name(OWLEntity entity) {
    return table.dpi().syntax() instanceof OwlSyntax syntax
        ? syntax.name(entity)
        : entity.getIRI().getShortForm();
  }

  private Predicate<OWLEntity> vocabulary(Set<String> names) {
    if (names.isEmpty() || !(table.dpi().syntax() instanceof OwlSyntax syntax)) {
      return entity -> names.isEmpty() || names.contains(name(entity));
    }
    Set<OWLEntity> allowed = new HashSet<>();
    new TreeSet<>(names).forEach(name -> allowed.addAll(syntax.entities(name)));
    return allowed::contains;
  }

  private <T> T answer(IndexSet sentences, IndexSet goals, Supplier<T> work) {
    cancellation.check();
    context.index().update();
    asked = asked.union(sentences).union(goals);
    backend.allow(stepsPerCall);
    try {
      if (exclusion == null && !backend.weakens()) {
        exclusion = refusals.exclusion(input, List.of(), IndexSet.EMPTY);
        context.provers().leaveOut(exclusion.axioms());
      }
      return work.get();
    } catch (CancelledException stopped) {
      advice = advice != null ? advice : backend.weakens() ? "" : CostlyAxioms.advice(table, input);
      throw new CancelledException(
          "The work was stopped while "
              + backend.name()
              + " was testing "
              + phase(goals)
              + "."
              + advice);
    } catch (Provers.Refusal refusal) {
      throw refusals.explain(refusal, sentences, goals);
    } catch (Unsupported failure) {
      throw refusals.explain(failure, asked, goals);
    }
  }

  private String phase(IndexSet goals) {
    return !goals.isEmpty()
        ? "what follows"
        : surveys.hasOne()
            ? "parts of the ontology for the fault"
            : "whether the ontology is consistent, and each class and property can have a member";
  }

  @Override
  public Optional<String> decidedBy() {
    return Optional.of(backend.decidedBy());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(backend.warnings());
    opaqueDatatypes().stream()
        .filter(datatype -> !doubtfulDatatypes().contains(datatype))
        .forEach(datatype -> warnings.add(unchecked(datatype) + " No axiom depends on them."));
    asked.stream()
        .filter(context.index()::isIllTyped)
        .limit(MOST_NAMED)
        .forEach(
            axiom ->
                warnings.add(
                    DatatypeMap.illTyped(
                            ((OWLDataPropertyAssertionAxiom) table.get(axiom)).getObject())
                        + ", so this cannot hold: "
                        + refusals.describe(axiom)));
    long illTyped = asked.stream().filter(context.index()::isIllTyped).count();
    if (illTyped > MOST_NAMED) {
      warnings.add("In all, " + illTyped + " assertions have an ill-typed literal.");
    }
    return warnings;
  }

  @Override
  public List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (exclusion != null && !exclusion.axioms().isEmpty()) {
      String ids =
          exclusion.axioms().stream()
              .limit(MOST_NAMED)
              .mapToObj(axiom -> table.sentence(axiom).id())
              .collect(Collectors.joining(", "));
      omissions.add(
          exclusion.reasons()
              + "So the check went on without "
              + ids
              + (exclusion.axioms().size() > MOST_NAMED ? " and others" : "")
              + ". "
              + backend.remedy()
              + " to have all of it checked.");
    }
    doubtfulDatatypes()
        .forEach(
            datatype ->
                omissions.add(
                    unchecked(datatype)
                        + " They meet another datatype here, or are counted or compared, so they"
                        + " may hide a fault. To have them checked, use a datatype of OWL 2, such"
                        + " as xsd:dateTime."));
    if (!context.index().punned().isEmpty()) {
      omissions.add(
          "OWL 2 DL lets no name be both an object property and a data property. Each of these is"
              + " read as two unrelated properties: "
              + context.index().punned().stream()
                  .map(p -> name(p) + place(context.index().mentioning(context.index().symbol(p))))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return omissions;
  }

  private List<OWLDatatype> opaqueDatatypes() {
    return context.index().undefinedDatatypes(asked).stream()
        .filter(datatype -> !backend.knows(datatype))
        .toList();
  }

  private List<OWLDatatype> doubtfulDatatypes() {
    if (!surveyed.equals(asked)) {
      Set<OWLDatatype> opaque = Set.copyOf(opaqueDatatypes());
      doubtful =
          opaque.isEmpty()
              ? List.of()
              : OpaqueDatatypes.hidingFaults(asked.stream().mapToObj(table::get), opaque::contains);
      surveyed = asked;
    }
    return doubtful;
  }

  private String unchecked(OWLDatatype datatype) {
    IndexSet uses = context.index().using(datatype).intersection(asked);
    String properties =
        context.index().signature(uses).stream()
            .mapToObj(context.index()::entity)
            .filter(OWLEntity::isOWLDataProperty)
            .limit(MOST_NAMED)
            .map(this::name)
            .collect(Collectors.joining(", "));
    return "Values of the datatype "
        + DatatypeMap.name(datatype)
        + (properties.isEmpty() ? "" : ", used with " + properties + ",")
        + " are not checked"
        + place(uses)
        + ", as "
        + backend.name()
        + " does not know it.";
  }

  /** Returns where the first of the axioms stands, if any stands in a file. */
  private String place(IndexSet axioms) {
    return axioms.stream()
        .mapToObj(axiom -> table.sentence(axiom).source())
        .filter(source -> !source.equals(Source.NONE))
        .findFirst()
        .map(source -> " (" + source + ")")
        .orElse("");
  }

  @Override
  public void close() {
    backend.close();
  }
}
