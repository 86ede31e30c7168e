package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Logic;
import dev.inquest.diagnosis.internal.input.Logics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a {@code .dpi} file, and the settings above its first section. */
record DpiOutline(List<Line> lines, Setting logic, @Nullable Setting requirement) {
  static final String KNOWLEDGE = "knowledge";
  static final String BACKGROUND = "background";
  static final List<String> TESTS = List.of("positive", "negative", "possible");
  static final List<String> SECTIONS =
      Stream.concat(Stream.of(KNOWLEDGE, BACKGROUND), TESTS.stream()).toList();

  private static final Pattern LINE = Pattern.compile("[^\r\n]*+(?:\r\n|\r|\n)|[^\r\n]++");
  private static final Pattern SETTING = Pattern.compile("(\\w++) *+: *+([^=].*)?");

  record Setting(Line line, String value) {}

  static DpiOutline of(Input input) {
    List<Line> lines = new ArrayList<>();
    Map<String, Setting> settings = new HashMap<>();
    String section = "";
    for (Matcher raw = LINE.matcher(input.text()); raw.find(); ) {
      Line line = Line.of(input.line(lines.size() + 1), raw.group(), section);
      lines.add(line);
      section = line.section();
      if (section.isEmpty() && !line.content().isEmpty()) {
        readSetting(line, settings);
      }
    }
    Setting logic = settings.get("logic");
    if (logic == null) {
      throw new InputException(
          input.line(1),
          "the file names no logic",
          "Put a line 'logic: NAME' above the first section.");
    }
    return new DpiOutline(List.copyOf(lines), logic, settings.get("require"));
  }

  private static void readSetting(Line line, Map<String, Setting> settings) {
    Matcher setting = SETTING.matcher(line.content());
    if (!setting.matches()) {
      throw new InputException(
          line.source(),
          "this line stands before the first section",
          settings.containsKey("logic")
              ? "Put a line [knowledge] above it."
              : "Start the file with the lines 'logic: NAME' and '[knowledge]'.");
    }
    String keyword = setting.group(1).toLowerCase(Locale.ROOT);
    if (!keyword.equals("logic") && !keyword.equals("require")) {
      throw InputException.unknown("keyword", keyword, List.of("logic", "require"))
          .at(line.source());
    }
    if (setting.group(2) == null) {
      throw new InputException(
          line.source(), "'" + keyword + ":' has no value", "Write '" + keyword + ": NAME'.");
    }
    if (settings.put(keyword, new Setting(line, setting.group(2))) != null) {
      throw new InputException(
          line.source(), "'" + keyword + ":' is given twice", "Remove one of the lines.");
    }
  }

  String requirementIn(Logic<?> named) {
    Setting given = requirement;
    return given == null
        ? named.requirements().get(0)
        : given.line().reading(() -> Logics.requirement(named, given.value()));
  }

  /** Hands a logic the lines of its own sections, and refuses a section that it has not. */
  void declareTo(Logic<?> logic, Syntax<?> syntax) {
    List<String> known = Stream.concat(SECTIONS.stream(), syntax.sections().stream()).toList();
    for (Line line : lines) {
      if (line.isHeading() && !known.contains(line.section())) {
        throw InputException.unknown("section", line.section(), known).at(line.source());
      }
    }
    for (String section : syntax.sections()) {
      for (Line line : body(section)) {
        PluginException.guard(
            logic,
            line.source(),
            () -> {
              syntax.declare(section, line.content());
              return line;
            });
      }
    }
  }

  /** Returns the lines of a section that say something. */
  List<Line> body(String section) {
    return lines.stream()
        .filter(
            line ->
                line.section().equals(section) && !line.content().isEmpty() && !line.isHeading())
        .toList();
  }
}
