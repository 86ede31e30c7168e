package dev.inquest.owl.internal.files;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Dpi;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Reads ontologies from disk, as the loader would. */
public final class LocalFiles implements ReadContext {
  private static final List<Format> FORMATS = Plugins.installed().all(Format.class);

  public final List<String> warnings = new ArrayList<>();
  public final List<Path> backgrounds = new ArrayList<>();
  public boolean ignoreMissingImports;
  public final Map<Option, String> options = new HashMap<>();
  private final OwlSyntax syntax = new OwlSyntax();

  public static Path corpus(String file) {
    Path path = Path.of(System.getProperty("inquest.corpus", ""), "owl", file);
    assumeTrue(Files.exists(path), "the corpus is absent");
    return path;
  }

  public static Path smallCase(String file) {
    return Path.of(System.getProperty("inquest.root"), "cases", file);
  }

  public static Document<OWLAxiom> read(Path path) {
    return new LocalFiles().include(path);
  }

  public static Document<OWLAxiom> read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Document<OWLAxiom> read(String name, byte[] bytes) {
    return new LocalFiles().read(new Input(Path.of("no-such-folder", name), name, bytes));
  }

  public static List<String> texts(Dpi<OWLAxiom> dpi) {
    return dpi.knowledge().stream().map(dpi::text).toList();
  }

  public static List<String> ids(Dpi<OWLAxiom> dpi) {
    return dpi.knowledge().stream().map(Sentence::id).toList();
  }

  @SuppressWarnings("unchecked")
  public Document<OWLAxiom> read(Input input) {
    return (Document<OWLAxiom>)
        FORMATS.stream()
            .max(Comparator.comparing(f -> f.match(input)))
            .orElseThrow()
            .read(input, this);
  }

  @Override
  public Document<OWLAxiom> include(Path path) {
    return read(open(path));
  }

  @Override
  @SuppressWarnings("unchecked")
  public <S> Syntax<S> syntax(Logic<S> logic) {
    return (Syntax<S>) syntax;
  }

  @Override
  public List<Path> backgrounds() {
    return backgrounds;
  }

  @Override
  public boolean isMain() {
    return true;
  }

  @Override
  public List<String> values(Option option) {
    return ignoreMissingImports && option.equals(OwlOptions.IGNORE_MISSING_IMPORTS)
        ? List.of("true")
        : Stream.ofNullable(options.get(option)).toList();
  }

  @Override
  public Input open(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return new Input(
          path,
          path.getFileName().toString(),
          (path.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  @Override
  public Plugins plugins() {
    return Plugins.installed();
  }

  @Override
  public void warn(Source source, String message) {
    warnings.add(source + ": " + message);
  }
}
