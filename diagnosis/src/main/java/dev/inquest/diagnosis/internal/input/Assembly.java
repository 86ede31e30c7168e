package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.Family;
import dev.inquest.core.InputException;
import dev.inquest.core.Probe;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the main file, the backgrounds and the loader's settings into one problem. */
final class Assembly<S> {
  private record Loaded<S>(
      Dpi<S> dpi, Document<S> main, Map<S, String> remedies, Map<Sentence<S>, String> caveats)
      implements Document<S> {
    @Override
    public Optional<String> howToSuspect(Sentence<S> trusted) {
      return Optional.ofNullable(remedies.get(trusted.formula()))
          .or(() -> main.howToSuspect(trusted));
    }

    @Override
    public Input subject() {
      return main.subject();
    }

    @Override
    public Input subject(Set<String> removed) {
      return main.subject(removed);
    }

    @Override
    public byte[] rewrite(Set<String> removed, List<S> added, Path target) {
      return main.rewrite(removed, added, target);
    }

    @Override
    public Map<Input, byte[]> amend(Amendment<S> amendment, Function<Input, Path> target) {
      return main.amend(amendment, target);
    }

    @Override
    public Map<Option, List<String>> optionsToRead(Path repaired) {
      return main.optionsToRead(repaired);
    }
  }

  private final Request request;
  private final Map<S, String> remedies = new HashMap<>();
  private final Map<Sentence<S>, String> caveats = new HashMap<>();

  private Assembly(Request request) {
    this.request = request;
  }

  static <S> Document<S> of(
      Document<S> main,
      List<Document<?>> backgrounds,
      Set<String> earlier,
      Request request,
      Reading reading) {
    Assembly<S> assembly = new Assembly<>(request);
    Dpi<S> whole = backgrounds.isEmpty() ? main.dpi() : assembly.join(main.dpi(), backgrounds);
    whole = assembly.narrow(assembly.weigh(whole, reading), earlier, reading);
    List<TestCase<S>> tests = new ArrayList<>();
    for (Request.Test test : request.tests) {
      tests.add(TestCases.parse(whole, test.kind(), test.text(), request.warnings));
    }
    return new Loaded<>(
        TestCases.expecting(assembly.accept(assembly.adjust(whole)).with(tests), whole, request),
        main,
        assembly.remedies,
        Map.copyOf(assembly.caveats));
  }

  private Dpi<S> join(Dpi<S> main, List<Document<?>> backgrounds) {
    Dpi.Builder<S> builder = main.toBuilder();
    Ids ids = new Ids();
    Set<S> trusted = new HashSet<>();
    all(main).forEach(sentence -> ids.take(sentence.id()));
    main.tests().forEach(test -> test.sentences().forEach(sentence -> ids.take(sentence.id())));
    Joiner<S> joiner = new Joiner<>(ids);
    main.background().forEach(sentence -> trusted.add(sentence.formula()));
    Set<S> suspected = main.knowledge().stream().map(Sentence::formula).collect(Collectors.toSet());
    Set<TestKey<S>> tests =
        main.tests().stream().map(TestKey::of).collect(Collectors.toCollection(HashSet::new));
    Set<String> probes =
        main.probes().stream().map(Probe::name).collect(Collectors.toCollection(HashSet::new));
    for (Document<?> document : backgrounds) {
      Dpi<S> other = Logics.same(main.logic(), document);
      // A file that repeats a suspect is likely to be an earlier version.
      boolean version = other.knowledge().stream().anyMatch(s -> suspected.contains(s.formula()));
      for (Sentence<S> sentence : all(other).toList()) {
        if (trusted.add(sentence.formula()) && !suspected.contains(sentence.formula())) {
          Sentence<S> joined = joiner.trusted(sentence, document.subject());
          builder.trust(joined);
          if (version) {
            caveats.put(joined, deleted(joined, other, document.subject()));
          }
        }
      }
      other.tests().stream()
          .filter(test -> tests.add(TestKey.of(test)))
          .forEach(test -> builder.test(joiner.test(test, document.subject())));
      other.probes().stream().filter(probe -> probes.add(probe.name())).forEach(builder::probe);
      other.omissions().forEach(builder::omit);
      builder.comments(other::comment);
    }
    // What the main file repeats keeps the id and place that it has there.
    main.knowledge().stream().filter(s -> trusted.contains(s.formula())).forEach(builder::trust);
    return builder.build();
  }

  private String deleted(Sentence<S> sentence, Dpi<S> dpi, Input file) {
    return sentence.source()
        + ": A fault relies on this sentence of the background, which the main file no longer has: "
        + dpi.text(sentence)
        + ". If it was deleted on purpose, give "
        + Option.mention("since", file.name())
        + " in place of "
        + Option.mention("background")
        + ".";
  }

  /** Trusts the suspects that are not new, and those of trusted files. */
  private Dpi<S> narrow(Dpi<S> dpi, Set<String> earlier, Reading reading) {
    if (earlier.isEmpty() && request.trustedFiles.isEmpty()) {
      return dpi;
    }
    String old =
        "To suspect what the earlier version had too, leave out "
            + Option.mention(request.since != null ? "since" : "since-git")
            + ".";
    String named = "To suspect a trusted file, leave out " + Option.mention("trust-file") + ".";
    Dpi.Builder<S> builder = dpi.toBuilder();
    for (Sentence<S> suspect : dpi.knowledge()) {
      request.cancellation.check();
      boolean byFile = reading.isTrusted(suspect.source());
      if (byFile || (!earlier.isEmpty() && earlier.contains(dpi.syntax().id(suspect.formula())))) {
        builder.trust(suspect);
        remedies.put(suspect.formula(), byFile ? named : old);
      }
    }
    return builder.build();
  }

  private Dpi<S> weigh(Dpi<S> dpi, Reading reading) {
    if (request.constructs.isEmpty() && request.priors == null) {
      return dpi;
    }
    Dpi.Builder<S> builder = dpi.toBuilder();
    if (!request.constructs.isEmpty()) {
      ConstructPriors priors =
          new ConstructPriors(request.constructs, Logics.named(request.plugins, dpi.logic()));
      builder.mapSuspects(s -> reading.statesProbability(s) ? s : priors.apply(s, dpi.syntax()));
    }
    if (request.priors != null) {
      builder.mapSuspects(
          new PriorTable(reading.open(request.priors), dpi, request.warnings)::apply);
    }
    return builder.build();
  }

  private Dpi<S> accept(Dpi<S> dpi) {
    if (request.accepted.isEmpty()) {
      return dpi;
    }
    Dpi.Builder<S> builder = dpi.toBuilder();
    for (String given : request.accepted) {
      try {
        builder.accept(given);
      } catch (InputException unknown) {
        // A name may hold a comma, so only what is no name is a list.
        Stream.of(given.split(",", -1)).map(String::strip).forEach(builder::accept);
      }
    }
    return builder.build();
  }

  private Dpi<S> adjust(Dpi<S> dpi) {
    if (request.requirement == null && request.trusted.isEmpty() && request.ignored.isEmpty()) {
      return dpi;
    }
    Dpi.Builder<S> builder = Dpi.builder(dpi.logic(), dpi.syntax()).require(requirement(dpi));
    Set<String> ignored = new LinkedHashSet<>();
    request.ignored.forEach(name -> ignored.addAll(dpi.expand(name)));
    Set<S> trusted = new HashSet<>();
    request.trusted.forEach(id -> named(dpi, id).forEach(s -> trusted.add(s.formula())));
    for (Sentence<S> suspect : dpi.knowledge()) {
      if (ignored.contains(suspect.id())) {
        continue;
      }
      if (trusted.contains(suspect.formula())) {
        builder.trust(suspect);
      } else {
        builder.suspect(suspect);
      }
    }
    dpi.background().stream().filter(s -> !ignored.contains(s.id())).forEach(builder::trust);
    dpi.tests().forEach(builder::test);
    dpi.probes().forEach(builder::probe);
    dpi.omissions().forEach(builder::omit);
    dpi.accepted().forEach(builder::accept);
    builder.comments(dpi::comment);
    dpi.families().forEach(builder::family);
    for (String id : ignored) {
      builder.omit(
          "The sentence " + id + " is ignored on request: " + dpi.text(TestCases.byId(dpi, id)));
    }
    return builder.build();
  }

  /** Returns the sentence or family of this name, or else those that match it as a pattern. */
  private List<Sentence<S>> named(Dpi<S> dpi, String name) {
    if (dpi.sentence(name).isPresent() || !(name.contains("*") || name.contains("?"))) {
      return TestCases.named(dpi, name);
    }
    Predicate<String> matches =
        Pattern.compile(
                Pattern.quote(name).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"))
            .asMatchPredicate();
    List<Sentence<S>> matching =
        all(dpi)
            .filter(
                s ->
                    matches.test(s.id())
                        || dpi.familyOf(s.id()).map(Family::name).filter(matches).isPresent())
            .toList();
    return matching.isEmpty() ? TestCases.named(dpi, name) : matching;
  }

  private String requirement(Dpi<S> dpi) {
    String name = request.requirement;
    return name == null
        ? dpi.requirement()
        : Logics.requirement(Logics.named(request.plugins, dpi.logic()), name);
  }

  private Stream<Sentence<S>> all(Dpi<S> dpi) {
    return Stream.concat(dpi.knowledge().stream(), dpi.background().stream());
  }

  /** What makes two test cases the same, wherever they stand. */
  private record TestKey<S>(TestCase.Kind kind, List<S> formulas, @Nullable String scenario) {
    static <S> TestKey<S> of(TestCase<S> test) {
      return new TestKey<>(
          test.kind(), test.sentences().stream().map(Sentence::formula).toList(), test.scenario());
    }
  }
}
