package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.Dpi;
import dev.inquest.core.Family;
import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.Probe;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.Unfolding;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.ReadContext;
import dev.inquest.diagnosis.internal.dpi.Includes.Included;
import dev.inquest.diagnosis.internal.input.Ids;
import dev.inquest.diagnosis.internal.input.Joiner;
import dev.inquest.diagnosis.internal.input.TestCases;
import dev.inquest.text.LineComments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the outline of a {@code .dpi} file into a problem of its logic. Used once. */
final class DpiReader<S> {
  private final DpiOutline outline;
  private final ReadContext context;
  private final Logic<S> logic;
  private final Syntax<S> syntax;
  private final Includes<S> includes;
  private final Entries entries;
  private final Joiner<S> joiner;
  private final Map<Line, DpiDocument.Origin<S>> origins = new LinkedHashMap<>();

  /** Also holds the suspects that the background repeats, which the problem drops. */
  private final Map<String, Sentence<S>> byId = new LinkedHashMap<>();

  // What several includes bring counts once.
  private final Map<String, Sentence<S>> background = new LinkedHashMap<>();
  private final Set<TestCase<S>> tests = new LinkedHashSet<>();
  private final Map<String, Probe<S>> probes = new LinkedHashMap<>();
  private final Set<String> omissions = new LinkedHashSet<>();

  private final Map<String, Line> rules = new HashMap<>();
  private final List<Family> families = new ArrayList<>();

  private DpiReader(Input input, DpiOutline outline, Logic<S> logic, ReadContext context) {
    this.outline = outline;
    this.context = context;
    this.logic = logic;
    syntax = context.syntax(logic);
    outline.declareTo(logic, syntax);
    // Included files come before the file's own sentences, which may use their names.
    includes = new Includes<>(input, outline, logic.name(), context);
    Ids ids = new Ids();
    entries = new Entries(outline, line -> includes.suspects(line).size(), ids);
    joiner = new Joiner<>(ids);
  }

  static <S> Document<S> read(
      Input input, DpiOutline outline, Logic<S> logic, ReadContext context) {
    String requirement = outline.requirementIn(logic);
    DpiReader<S> reader = new DpiReader<>(input, outline, logic, context);
    Dpi.Builder<S> builder = Dpi.builder(logic.name(), reader.syntax).require(requirement);
    builder.comments(new LineComments(input, Line::comment));
    outline.lines().stream()
        .filter(line -> line.isInclude() && DpiOutline.SECTIONS.contains(line.section()))
        .forEach(line -> builder.comments(reader.includes.at(line).dpi()::comment));
    Dpi<S> dpi = reader.fill(builder);
    return new DpiDocument<>(dpi, input, outline, reader.origins, reader.byId, reader.includes);
  }

  private Dpi<S> fill(Dpi.Builder<S> builder) {
    outline.body(DpiOutline.KNOWLEDGE).forEach(this::readKnowledge);
    outline.body(DpiOutline.BACKGROUND).forEach(this::readBackground);
    byId.putAll(background);
    for (TestCase.Kind kind : TestCase.Kind.values()) {
      outline.body(kind.name().toLowerCase(Locale.ROOT)).forEach(line -> readTests(line, kind));
    }
    origins.values().forEach(origin -> origin.suspects().forEach(builder::suspect));
    background.values().forEach(builder::trust);
    tests.forEach(builder::test);
    probes.values().forEach(builder::probe);
    omissions.forEach(builder::omit);
    families.forEach(builder::family);
    Dpi<S> dpi = builder.build();
    if (context.isMain() && dpi.scenarios().isEmpty()) {
      syntax.noteSuspects(dpi.knowledge().stream().map(Sentence::formula).toList());
    }
    return dpi;
  }

  private void readKnowledge(Line line) {
    List<Sentence<S>> suspects;
    Unfolding unfolding = null;
    Map<String, String> idsThere = new LinkedHashMap<>();
    if (line.isInclude()) {
      Included<S> other = includes.at(line);
      suspects =
          includes.suspects(line).stream().map(s -> joiner.suspect(s, other.file())).toList();
      for (int i = 0; i < suspects.size(); i++) {
        idsThere.put(suspects.get(i).id(), includes.suspects(line).get(i).id());
      }
      includeRest(other);
      if (suspects.equals(includes.suspects(line))) {
        families.addAll(other.dpi().families());
      }
    } else {
      unfolding = unfold(line);
      suspects = instances(line, unfolding);
    }
    boolean alone = !line.isInclude() || includes.bringsOnlyItsSuspects(line);
    DpiDocument.Rule rule = null;
    if (unfolding != null) {
      Entries.Part whole = entries.at(line).parts().get(0);
      rule = new DpiDocument.Rule(whole.id(), unfolding);
      families.add(
          new Family(
              whole.id(),
              whole.text(),
              line.source(),
              suspects.stream().map(Sentence::id).toList()));
    }
    origins.put(line, new DpiDocument.Origin<>(suspects, alone, rule, idsThere));
    suspects.forEach(suspect -> byId.put(suspect.id(), suspect));
  }

  private void readBackground(Line line) {
    if (line.isInclude()) {
      Included<S> other = includes.at(line);
      List<Sentence<S>> suspects = new ArrayList<>();
      Map<String, String> idsThere = new LinkedHashMap<>();
      for (Sentence<S> sentence : other.dpi().knowledge()) {
        Sentence<S> joined = joiner.trusted(sentence, other.file());
        if (!context.holdsSuspects(sentence.source().file(), false)) {
          trust(joined);
        } else if (byId.putIfAbsent(joined.id(), joined) == null) {
          suspects.add(joined);
          idsThere.put(joined.id(), sentence.id());
        }
      }
      if (!suspects.isEmpty()) {
        boolean all = suspects.size() == other.dpi().knowledge().size();
        origins.put(
            line,
            new DpiDocument.Origin<>(
                suspects, all && includes.bringsOnlyItsSuspects(line), null, idsThere));
      }
      includeRest(other);
    } else {
      instances(line, unfold(line)).forEach(this::trust);
    }
  }

  private void includeRest(Included<S> other) {
    other.dpi().background().forEach(s -> trust(joiner.trusted(s, other.file())));
    other.dpi().tests().forEach(test -> tests.add(joiner.test(test, other.file())));
    other.dpi().probes().forEach(probe -> probes.putIfAbsent(probe.name(), probe));
    omissions.addAll(other.dpi().omissions());
  }

  private void trust(Sentence<S> sentence) {
    background.putIfAbsent(sentence.id(), sentence);
  }

  private void readTests(Line line, TestCase.Kind kind) {
    if (!line.isInclude()) {
      tests.add(TestCases.of(syntax, kind, sentences(line)));
      return;
    }
    Included<S> other = includes.at(line);
    if (!other.dpi().background().isEmpty() || !other.dpi().tests().isEmpty()) {
      context.warn(
          line.source(),
          "only the included file's own sentences become test cases, not its trusted part or its"
              + " tests");
    }
    omissions.addAll(other.dpi().omissions());
    for (Sentence<S> sentence : other.dpi().knowledge()) {
      tests.add(TestCases.of(syntax, kind, List.of(joiner.trusted(sentence, other.file()))));
    }
  }

  private @Nullable Unfolding unfold(Line line) {
    String text = entries.at(line).statement().text();
    return PluginException.guard(logic, line.source(), () -> syntax.unfold(text)).orElse(null);
  }

  private List<Sentence<S>> instances(Line line, @Nullable Unfolding unfolding) {
    if (unfolding == null) {
      return sentences(line);
    }
    String name = entries.at(line).parts().get(0).id();
    rules.put(name, line);
    List<Entries.Part> parts = new ArrayList<>();
    unfolding
        .instances()
        .forEach((index, text) -> parts.add(new Entries.Part(name + "[" + index + "]", text)));
    return sentences(line, parts);
  }

  private List<Sentence<S>> sentences(Line line) {
    return sentences(line, entries.at(line).parts());
  }

  private List<Sentence<S>> sentences(Line line, List<Entries.Part> parts) {
    Entries.Entry entry = entries.at(line);
    if (entry.statement().statesProbability()) {
      context.probabilityStatedAt(line.source());
    }
    List<Sentence<S>> sentences = new ArrayList<>();
    for (Entries.Part part : parts) {
      context.cancellation().check();
      sentences.add(
          PluginException.guard(
              logic,
              line.source(),
              () ->
                  line.isInTests() && part.text().startsWith("@")
                      ? known(part.text().substring(1).strip())
                      : entry.statement().sentence(part.id(), part.text(), line.source(), syntax)));
    }
    return List.copyOf(sentences);
  }

  private Sentence<S> known(String id) {
    Line rule = rules.get(id);
    if (rule != null && !byId.containsKey(id)) {
      byId.put(id, sentences(rule).get(0));
    }
    Sentence<S> sentence = byId.get(id);
    if (sentence == null) {
      throw InputException.unknown("id", id, byId.keySet());
    }
    return sentence;
  }
}
