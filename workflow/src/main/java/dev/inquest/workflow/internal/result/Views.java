package dev.inquest.workflow.internal.result;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.Gloss;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Fault;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.internal.input.AcceptedNames;
import dev.inquest.workflow.Review;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the sentences, diagnoses and queries of one problem into plain values. Thread-safe. */
public final class Views<S> {
  private final Dpi<S> dpi;
  private final Set<String> suspectIds;
  private final boolean asksCases;
  private final Map<String, Boolean> acceptableKinds = new ConcurrentHashMap<>();

  /** Long lists name the same few suspects again and again, and printing one can be slow. */
  private final Map<Integer, SentenceView> suspects = new ConcurrentHashMap<>();

  private final Map<Sentence<S>, SentenceView> printed = new ConcurrentHashMap<>();
  private final Map<Sentence<S>, Gloss> glosses = new ConcurrentHashMap<>();

  private volatile @Nullable String noun;

  /** Speaks of sentences alone, as a program expects. */
  public Views(Dpi<S> dpi) {
    this(dpi, false);
  }

  /** Puts the questions that these settings ask for as a person is asked them. */
  public Views(Dpi<S> dpi, Settings settings) {
    this(dpi, settings.questions().filter("entailed"::equalsIgnoreCase).isPresent());
  }

  private Views(Dpi<S> dpi, boolean asksCases) {
    this.dpi = dpi;
    this.asksCases = asksCases;
    suspectIds = dpi.knowledge().stream().map(Sentence::id).collect(Collectors.toSet());
  }

  /** Returns what the suspects are called, such as "axiom". */
  public String noun() {
    String known = noun;
    if (known == null) {
      known =
          SentenceView.common(dpi.knowledge().stream().map(s -> dpi.syntax().noun(s.formula())));
      noun = known;
    }
    return known;
  }

  /** A test case that repeats a suspect under its id has that suspect's text and place. */
  private SentenceView sentence(Sentence<S> given) {
    Sentence<S> sentence =
        Optional.of(given.id())
            .filter(suspectIds::contains)
            .flatMap(dpi::sentence)
            .filter(suspect -> suspect.formula().equals(given.formula()))
            .orElse(given);
    return new SentenceView(
        sentence.id(),
        dpi.text(sentence),
        dpi.syntax().noun(sentence.formula()),
        sentence.source(),
        suspectIds.contains(sentence.id()),
        dpi.familyOf(sentence.id()).orElse(null),
        new TreeMap<>(dpi.syntax().renderings(sentence.formula())),
        () -> glosses.computeIfAbsent(sentence, dpi::gloss));
  }

  public List<SentenceView> sentences(List<Sentence<S>> sentences) {
    return sentences.stream().map(s -> printed.computeIfAbsent(s, this::sentence)).toList();
  }

  public List<SentenceView> suspects(IndexSet positions) {
    return positions.stream()
        .mapToObj(
            position -> suspects.computeIfAbsent(position, i -> sentence(dpi.knowledge().get(i))))
        .toList();
  }

  DiagnosisView diagnosis(Diagnosis diagnosis) {
    return new DiagnosisView(suspects(diagnosis.sentences()), diagnosis.probability());
  }

  public Content.Diagnoses diagnoses(Listing<Diagnosis> listing) {
    return new Content.Diagnoses(
        listing.items().stream().map(this::diagnosis).toList(),
        listing.complete(),
        listing.ranked());
  }

  List<FaultView> faults(List<Fault> faults) {
    return faults.stream()
        .map(fault -> new FaultView(suspects(IndexSet.unionOf(fault.conflicts())), fault.repairs()))
        .toList();
  }

  QueryView query(Query<S> query, List<IndexSet> conflicts) {

    QPartition partition = query.partition();
    IndexSet conflict = query.conflictAmong(conflicts, dpi);
    List<SentenceView> asked = sentences(query.sentences());
    Set<SentenceView> blamed = new HashSet<>();
    if (asked.get(0).family() != null) {
      blamed.addAll(suspects(conflict));
      partition.diagnoses().forEach(diagnosis -> blamed.addAll(suspects(diagnosis.sentences())));
    }
    return new QueryView(
        asked,
        QueryView.Reading.of(query),
        query.sentences().stream().map(Sentence::formula).allMatch(dpi.syntax()::isSelection),
        partition.positive(),
        partition.negative(),
        partition.neutral(),
        query.value(),
        query.cost(),
        query.optimal(),
        suspects(conflict),
        asked.stream().filter(blamed::contains).toList(),
        cases(query.sentences()));
  }

  public Cases cases(List<Sentence<S>> asked) {
    // Choices are about one product, and say nothing of which others should be possible.
    return asksCases && !selects(dpi.knowledge()) ? Cases.of(dpi.syntax(), asked) : Cases.NONE;
  }

  /** Returns the logic's own words for an inconsistency of this problem; empty if it has none. */
  public String inconsistency() {
    return words(Symptom.INCONSISTENT, selects(dpi.knowledge()));
  }

  private boolean selects(List<Sentence<S>> sentences) {
    return sentences.stream().map(Sentence::formula).anyMatch(dpi.syntax()::isSelection);
  }

  private String words(Symptom symptom, boolean selections) {
    return symptom.equals(Symptom.INCONSISTENT)
        ? dpi.syntax().inconsistency(selections).orElse("")
        : "";
  }

  Content.Explained unexplained(Symptom symptom, boolean selections) {
    return new Content.Explained(symptom, List.of(), List.of(), true, words(symptom, selections));
  }

  /** Tells whether the user may take a symptom as meant. One of each kind stands for all. */
  public boolean isAcceptable(Symptom symptom) {
    return acceptableKinds.computeIfAbsent(
        symptom.kind(),
        kind ->
            !Set.of(
                        Symptom.INCONSISTENT.kind(),
                        Symptom.NEGATIVE_TEST,
                        Symptom.MISSING_ENTAILMENT,
                        Symptom.STALE_TEST)
                    .contains(kind)
                && AcceptedNames.find(dpi.syntax(), symptom.subject()).isPresent());
  }

  public Content.Explained explained(Cause<S> cause) {
    return explained(cause, true);
  }

  Content.Explained explained(Cause<S> cause, boolean minimal) {
    List<Sentence<S>> sentences = cause.explanation().sentences();
    List<SentenceView> views = sentences(sentences);
    return new Content.Explained(
        cause.symptom(),
        views,
        Argument.of(dpi.syntax(), cause.symptom(), sentences, views),
        minimal,
        words(cause.symptom(), selects(sentences)));
  }

  public Content.Symptoms symptoms(Listing<Symptom> symptoms, Map<Symptom, Explanation<S>> known) {
    List<Content.Explained> items = new ArrayList<>();
    boolean selections = selects(dpi.knowledge());
    for (Symptom symptom : symptoms.items()) {
      Explanation<S> explanation = known.get(symptom);
      items.add(
          explanation == null
              ? unexplained(symptom, selections)
              : explained(new Cause<>(symptom, explanation)));
    }
    return new Content.Symptoms(items, symptoms.complete());
  }

  public Content.Reason reason(Review.Reason<S> reason) {
    return new Content.Reason(sentence(reason.sentence()), explained(reason.cause()));
  }

  public List<AnswerView> answers(List<Answer<S>> answers) {
    List<AnswerView> all = new ArrayList<>();
    for (Answer<S> answer : answers) {
      boolean volunteered = answer.kind() == Answer.Kind.VOLUNTEERED;
      all.add(
          new AnswerView(
              all.size() + 1,
              answer.kind(),
              sentences(answer.asked()),
              volunteered ? answer.tests().get(0).scenario() : answer.scenario(),
              tests(answer.tests()),
              cases(answer.asked())));
    }
    return all;
  }

  private List<ClashView.Test> tests(List<TestCase<S>> tests) {
    return tests.stream().map(t -> new ClashView.Test(t.kind(), sentences(t.sentences()))).toList();
  }

  ClashView clash(Clash<S> clash, IndexSet answers) {
    return new ClashView(sentences(clash.background()), tests(clash.tests()), numbers(answers));
  }

  static List<Integer> numbers(IndexSet positions) {
    return positions.stream().mapToObj(position -> position + 1).toList();
  }
}
