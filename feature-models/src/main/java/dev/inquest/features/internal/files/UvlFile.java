package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.features.internal.syntax.UvlRemedies;
import dev.inquest.features.internal.syntax.UvlText;
import dev.inquest.text.LineIndex;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uvl.UVLJavaParser.FeatureModelContext;
import uvl.UVLJavaParser.ImportLineContext;

/** One parsed UVL file, with the files that it imports. */
final class UvlFile {
  private static final int DEEPEST_IMPORT = 50;

  final Input input;
  final UvlText text;
  final FeatureModelContext rules;

  /** By their aliases. */
  final Map<String, UvlFile> imports = new LinkedHashMap<>();

  private UvlFile(Input input) {
    this.input = input;
    String content = input.text();
    LineIndex lines = new LineIndex(content);
    text = new UvlText(content, offset -> input.line(lines.at(offset)));
    rules = text.parser(UvlRemedies::of).featureModel();
    if (rules.features() == null) {
      throw new InputException(
          input.line(1),
          "the file has no features",
          "Write 'features', and the root feature indented below it.");
    }
  }

  static UvlFile read(Input input, ReadContext context) {
    return read(input, context, new HashMap<>(), new ArrayList<>());
  }

  private static UvlFile read(
      Input input, ReadContext context, Map<Path, UvlFile> done, List<Path> open) {
    UvlFile file = new UvlFile(input);
    open.add(input.path().toAbsolutePath().normalize());
    for (ImportLineContext line :
        file.rules.imports() == null
            ? List.<ImportLineContext>of()
            : file.rules.imports().importLine()) {
      Source source = file.text.source(line);
      String name = file.text.name(line.ns);
      Path path = path(input, name, source);
      Path key = path.toAbsolutePath().normalize();
      if (open.contains(key)) {
        throw new InputException(
            source,
            "the import of '"
                + name
                + "' is circular: "
                + Stream.concat(open.stream().skip(open.indexOf(key)), Stream.of(key))
                    .map(step -> String.valueOf(step.getFileName()))
                    .collect(Collectors.joining(" imports ")),
            "Remove one of these imports.");
      }
      if (open.size() > DEEPEST_IMPORT) {
        throw new InputException(
            source,
            "imports are nested more than " + DEEPEST_IMPORT + " deep",
            "Join some of the files.");
      }
      UvlFile imported = done.get(key);
      if (imported == null) {
        imported = read(open(path, name, source, context), context, done, open);
        done.put(key, imported);
      }
      String alias = line.alias == null ? name : file.text.name(line.alias);
      if (file.imports.putIfAbsent(alias, imported) != null) {
        throw new InputException(
            source, "two imports are called '" + alias + "'", "Give one another name with 'as'.");
      }
    }
    open.remove(open.size() - 1);
    return file;
  }

  static String fileName(String imported) {
    return imported.replace('.', '/') + ".uvl";
  }

  private static Path path(Input importer, String name, Source source) {
    // As a slash, such a dot would lead to the top of the disk.
    if (name.startsWith(".")) {
      throw new InputException(
          source,
          "the import '" + name + "' starts with a dot",
          "Put the submodel in this file's folder, or below it. A dot stands for a folder.");
    }
    try {
      return importer.path().resolveSibling(fileName(name));
    } catch (InvalidPathException e) {
      throw new InputException(
          source, "'" + name + "' is no name of a file", "Correct the import.");
    }
  }

  private static Input open(Path path, String name, Source source, ReadContext context) {
    try {
      return context.open(path);
    } catch (InputException e) {
      throw new InputException(
          source,
          "the import '" + name + "' cannot be read from " + path + ": " + e.problem(),
          "Put the file there, or correct the import. A dot in its name stands for a folder.");
    }
  }
}
