package dev.inquest.diagnosis.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.Opener;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A toy logic whose sentences are any text without '?'. Undeclared names start with '$'. */
record Words(String name) implements Logic<String> {
  static Loader loader() {
    return new Loader()
        .withPlugins(Plugins.installed().with(new Words("words")).with(new Words("other")));
  }

  /** Returns a loader that sees only these files, given as name and content in turn. */
  static Loader loader(String... files) {
    Opener opener =
        path -> {
          throw new NoSuchFileException(path.toString());
        };
    for (int i = 0; i < files.length; i += 2) {
      opener = opener.with(Path.of(files[i]), files[i + 1].getBytes(StandardCharsets.UTF_8));
    }
    return loader().withOpener(opener);
  }

  static List<String> show(List<? extends Sentence<?>> sentences) {
    return sentences.stream().map(s -> s.id() + "=" + s.formula()).toList();
  }

  @Override
  public List<String> requirements() {
    return List.of("coherency", Dpi.CONSISTENCY);
  }

  @Override
  public Syntax<String> newSyntax() {
    Set<String> declared = new HashSet<>();
    return new Syntax<>() {
      @Override
      public String parse(String text) {
        if (text.startsWith("$") && !declared.contains(text)) {
          throw InputException.unknown("name", text, declared);
        }
        return define(text);
      }

      @Override
      public String define(String text) {
        if (text.contains("?")) {
          throw new InputException("a question is no sentence", "Leave out the mark.");
        }
        if (text.equals("BUG")) {
          throw new ArithmeticException("planted");
        }
        declared.add(text);
        return text.replaceAll(" +", " ");
      }

      @Override
      public String print(String formula) {
        return formula;
      }

      @Override
      public List<String> sections() {
        return List.of("names");
      }

      @Override
      public void declare(String section, String line) {
        define(line);
      }
    };
  }
}
