package dev.inquest.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A diagnosis problem instance: the suspects K, the trusted background B, the test cases, and the
 * requirement that a repaired model must meet. Immutable, so inquiries on several threads may share
 * one. Its {@link Syntax} is thread-safe, but can learn names.
 *
 * <p>A set of ints that stands for suspects holds their positions in {@link #knowledge()}.
 */
public final class Dpi<S> {
  /** The requirement that every logic has. */
  public static final String CONSISTENCY = "consistency";

  private final String logic;
  private final Syntax<S> syntax;
  private final String requirement;
  private final List<Sentence<S>> knowledge;
  private final List<Sentence<S>> background;
  private final List<Probe<S>> probes;
  private final List<String> omissions;
  private final List<String> accepted;
  private final List<Sentence<S>> expectations;
  private final List<StaleTest> staleTests;
  private final List<Function<Source, String>> comments;
  private final Map<String, Integer> positions;
  private final Map<String, Family> families;
  private final Map<String, Family> familyByMember;
  private final List<TestCase<S>> tests;

  private Dpi(Builder<S> builder) {
    logic = builder.logic;
    syntax = builder.syntax;
    requirement = builder.requirement;
    background = List.copyOf(builder.background);
    Set<S> trusted = background.stream().map(Sentence::formula).collect(Collectors.toSet());
    knowledge = builder.knowledge.stream().filter(s -> !trusted.contains(s.formula())).toList();
    probes = List.copyOf(builder.probes);
    omissions = List.copyOf(builder.omissions);
    accepted = List.copyOf(builder.accepted);
    expectations = List.copyOf(builder.expectations);
    staleTests = List.copyOf(builder.staleTests);
    comments = List.copyOf(builder.comments);
    tests = List.copyOf(builder.tests);
    positions = new HashMap<>();
    for (Sentence<S> suspect : knowledge) {
      Integer other = positions.putIfAbsent(suspect.id(), positions.size());
      if (other != null) {
        throw new InputException(
            suspect.source(),
            "the id '" + suspect.id() + "' is already used at " + knowledge.get(other).source(),
            "Give one of the two sentences another label.");
      }
    }
    families = new LinkedHashMap<>();
    familyByMember = new HashMap<>();
    builder.families.forEach(this::keep);
  }

  private void keep(Family whole) {
    if (positions.containsKey(whole.name()) || families.containsKey(whole.name())) {
      throw new InputException(
          whole.source(),
          "the name '" + whole.name() + "' is already used",
          "Give one of the two rules another name.");
    }
    List<String> ids = whole.ids().stream().filter(positions::containsKey).toList();
    Family family = new Family(whole.name(), whole.text(), whole.source(), ids);
    families.put(family.name(), family);
    if (ids.size() > 1) {
      ids.forEach(id -> familyByMember.put(id, family));
    }
  }

  private Dpi(Dpi<S> base, List<TestCase<S>> tests) {
    logic = base.logic;
    syntax = base.syntax;
    requirement = base.requirement;
    knowledge = base.knowledge;
    background = base.background;
    probes = base.probes;
    omissions = base.omissions;
    accepted = base.accepted;
    expectations = base.expectations;
    staleTests = base.staleTests;
    comments = base.comments;
    positions = base.positions;
    families = base.families;
    familyByMember = base.familyByMember;
    this.tests = tests;
  }

  /** Starts a problem in the named logic. It requires consistency until told otherwise. */
  public static <S> Builder<S> builder(String logic, Syntax<S> syntax) {
    return new Builder<>(logic, syntax);
  }

  public Builder<S> toBuilder() {
    Builder<S> builder = builder(logic, syntax).require(requirement);
    builder.knowledge.addAll(knowledge);
    builder.background.addAll(background);
    builder.tests.addAll(tests);
    builder.probes.addAll(probes);
    builder.omissions.addAll(omissions);
    builder.accepted.addAll(accepted);
    builder.expectations.addAll(expectations);
    builder.staleTests.addAll(staleTests);
    builder.comments.addAll(comments);
    builder.families.addAll(families.values());
    return builder;
  }

  public String logic() {
    return logic;
  }

  public Syntax<S> syntax() {
    return syntax;
  }

  public String requirement() {
    return requirement;
  }

  /** Returns the suspects. None of them is also in the background. */
  public List<Sentence<S>> knowledge() {
    return knowledge;
  }

  /** Returns the rules that have several instances among the suspects, with just those. */
  public List<Family> families() {
    return families.values().stream().filter(family -> family.ids().size() > 1).toList();
  }

  /** Returns the one of the {@link #families} that holds the suspect with this id. */
  public Optional<Family> familyOf(String id) {
    return Optional.ofNullable(familyByMember.get(id));
  }

  /** Returns the ids of the suspects in the family of this name, or else the name alone. */
  public List<String> expand(String name) {
    Family family = families.get(name);
    return family == null || family.ids().isEmpty() ? List.of(name) : family.ids();
  }

  public List<Sentence<S>> background() {
    return background;
  }

  public List<TestCase<S>> tests() {
    return tests;
  }

  /**
   * Returns the sentences that the suspects and the background must already entail. No removal can
   * make one follow, so they play no part in conflicts and diagnoses.
   */
  public List<Sentence<S>> expectations() {
    return expectations;
  }

  /** Returns the tests that fail for a missing name. No removal cures them either. */
  public List<StaleTest> staleTests() {
    return staleTests;
  }

  /** Returns the names of the scenarios, in the order in which they began. */
  public List<String> scenarios() {
    return tests.stream().map(TestCase::scenario).filter(Objects::nonNull).distinct().toList();
  }

  public List<Probe<S>> probes() {
    return probes;
  }

  /**
   * Returns what the input holds and this problem leaves out, in words. While there is any, no
   * result counts as "no fault" or as complete.
   */
  public List<String> omissions() {
    return omissions;
  }

  /** Returns the subjects whose symptoms are meant, so that the requirement spares them. */
  public List<String> accepted() {
    return accepted;
  }

  /** Returns this problem with more test cases. */
  public Dpi<S> with(List<TestCase<S>> more) {
    return new Dpi<>(this, Stream.concat(tests.stream(), more.stream()).toList());
  }

  /** Returns the suspect or background sentence with this id. */
  public Optional<Sentence<S>> sentence(String id) {
    Integer position = positions.get(id);
    return position != null
        ? Optional.of(knowledge.get(position))
        : background.stream().filter(s -> s.id().equals(id)).findFirst();
  }

  /**
   * Returns the positions of the suspects with these ids, or in families of these names.
   *
   * @throws InputException if an id is no suspect's
   */
  public IndexSet positions(Collection<String> ids) {
    return IndexSet.of(ids.stream().flatMap(id -> expand(id).stream()).mapToInt(this::position));
  }

  private int position(String id) {
    Integer position = positions.get(id);
    if (position != null) {
      return position;
    }
    throw sentence(id).isPresent()
        ? new InputException(
            "the sentence '" + id + "' is trusted",
            "Name a suspect, or take this one out of the background.")
        : InputException.unknown(
            "id",
            id,
            Stream.concat(
                    families().stream().map(Family::name), knowledge.stream().map(Sentence::id))
                .toList());
  }

  public List<Sentence<S>> suspects(IndexSet positions) {
    return positions.stream().mapToObj(knowledge::get).toList();
  }

  /** Returns a sentence as people should see it. */
  public String text(Sentence<S> sentence) {
    String written = sentence.written();
    return written != null ? written : syntax.print(sentence.formula());
  }

  /**
   * Does as {@link #text} where the type of the formulas is unknown, as with a {@code Dpi<?>}. The
   * sentence must be of this problem's logic.
   */
  @SuppressWarnings("unchecked") // A syntax fails with a ClassCastException on a foreign formula.
  public String print(Sentence<?> sentence) {
    return text((Sentence<S>) sentence);
  }

  /** Returns the comment that stands with the sentence at a place, or an empty text. */
  public String comment(Source place) {
    return comments.stream()
        .map(file -> file.apply(place))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns the {@linkplain Syntax#gloss gloss} of a sentence, with its comment as first note. */
  public Gloss gloss(Sentence<S> sentence) {
    Gloss gloss = syntax.gloss(sentence.formula());
    String comment = comment(sentence.source());
    if (comment.isEmpty()) {
      return gloss;
    }
    List<Gloss.Note> notes = new ArrayList<>(gloss.notes());
    notes.add(0, new Gloss.Note("comment", comment));
    return new Gloss(gloss.reading(), gloss.terms(), notes);
  }

  /** Collects the parts of a {@link Dpi}. */
  public static final class Builder<S> {
    private final String logic;
    private final Syntax<S> syntax;
    private String requirement = CONSISTENCY;
    private final List<Sentence<S>> knowledge = new ArrayList<>();
    private final List<Sentence<S>> background = new ArrayList<>();
    private final List<TestCase<S>> tests = new ArrayList<>();
    private final List<Probe<S>> probes = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private final Set<String> accepted = new LinkedHashSet<>();
    private final List<Sentence<S>> expectations = new ArrayList<>();
    private final List<StaleTest> staleTests = new ArrayList<>();
    private final List<Function<Source, String>> comments = new ArrayList<>();

    private final List<Family> families = new ArrayList<>();

    private Builder(String logic, Syntax<S> syntax) {
      this.logic = logic;
      this.syntax = syntax;
    }

    public Builder<S> require(String requirement) {
      this.requirement = requirement;
      return this;
    }

    public Builder<S> suspect(Sentence<S> sentence) {
      knowledge.add(sentence);
      return this;
    }

    /** Marks suspects as the instances of one rule. A suspect is in one family at most. */
    public Builder<S> family(Family family) {
      families.add(family);
      return this;
    }

    /** Adds to the background. A suspect with an equal formula ceases to be one. */
    public Builder<S> trust(Sentence<S> sentence) {
      background.add(sentence);
      return this;
    }

    public Builder<S> test(TestCase<S> test) {
      tests.add(test);
      return this;
    }

    /** Sets the sentences that the model must already entail, in place of any so far. */
    public Builder<S> expectations(List<Sentence<S>> sentences) {
      expectations.clear();
      expectations.addAll(sentences);
      return this;
    }

    /** Sets the tests that fail for a missing name, in place of any so far. */
    public Builder<S> staleTests(List<StaleTest> tests) {
      staleTests.clear();
      staleTests.addAll(tests);
      return this;
    }

    public Builder<S> probe(Probe<S> probe) {
      probes.add(probe);
      return this;
    }

    /** Records, in a whole sentence, something of the input that is left out. */
    public Builder<S> omit(String what) {
      omissions.add(what);
      return this;
    }

    /**
     * Takes the symptom of a subject as meant.
     *
     * @throws InputException if the syntax finds it not {@linkplain Syntax#acceptable acceptable}
     */
    public Builder<S> accept(String subject) {
      accepted.add(syntax.acceptable(subject));
      return this;
    }

    /** Adds a way to look up the comment at a place. It gives an empty text where it has none. */
    public Builder<S> comments(Function<Source, String> byPlace) {
      comments.add(byPlace);
      return this;
    }

    /** Replaces each suspect, to give it another probability or cost. */
    public Builder<S> mapSuspects(UnaryOperator<Sentence<S>> change) {
      knowledge.replaceAll(change);
      return this;
    }

    /** Drops the suspects and background sentences so far that fail a test. */
    public Builder<S> retain(Predicate<Sentence<S>> kept) {
      knowledge.removeIf(kept.negate());
      background.removeIf(kept.negate());
      return this;
    }

    /**
     * Makes the problem.
     *
     * @throws InputException if two suspects have one id
     */
    public Dpi<S> build() {
      return new Dpi<>(this);
    }
  }
}
