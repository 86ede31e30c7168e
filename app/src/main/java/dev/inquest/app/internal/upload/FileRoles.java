package dev.inquest.app.internal.upload;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Source;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Opener;
import dev.inquest.core.input.Option;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.ModelLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the files of an upload can be, and the options that it can have, for some plug-ins. */
public final class FileRoles {
  static final String MODEL = "model";
  static final String ANSWERS = "answers";
  static final String PRIORS = "priors";
  static final String ENCODING = "encoding";
  private static final String REQUIRE = "require";
  private static final String EXPECT = "expect";
  private static final String ACCEPT = "accept";
  private static final String BACKGROUND = "background";
  private static final String COMPANION = Format.COMPANION;
  private static final String IGNORE = "ignore";
  private static final String INPUT_FORMAT = "input-format";

  private static final List<Option> OWN =
      List.of(
          new Option(MODEL, Option.FILE, false, "The file to debug."),
          new Option(BACKGROUND, Option.FILE, true, "Trusted, such as the last good version."),
          new Option(
              COMPANION,
              Option.FILE,
              true,
              "A file that another imports, includes or has its prefixes in."),
          new Option(PRIORS, Option.FILE, false, "A table of id, fault probability and cost."),
          new Option(ANSWERS, Option.FILE, false, "A saved inquiry to go on from."),
          new Option(
              ENCODING,
              "NAME",
              false,
              "The encoding of files that do not name their own, such as windows-1252. Default:"
                  + " UTF-8."),
          new Option(
              REQUIRE,
              "NAME",
              false,
              "What the model must be, such as consistency or no-false-optionals."),
          new Option(EXPECT, "SENTENCE", true, "Must follow already, and still after a repair."),
          new Option(
              ACCEPT,
              "NAME",
              true,
              "Its symptom is meant, as for a feature that is dead on purpose."),
          new Option(
              IGNORE, "ID", true, "Leave a sentence out. No result is then called complete."),
          new Option(
              INPUT_FORMAT,
              "NAME",
              false,
              "The format of the model, if its content and name mislead."));

  private final Plugins plugins;
  private final List<Option> all;

  public FileRoles(Plugins plugins) {
    this.plugins = plugins;
    Stream<Option> brought = plugins.all(Format.class).stream().flatMap(f -> f.options().stream());
    all =
        Stream.concat(OWN.stream(), brought)
            .filter(option -> !option.argument().equals(Option.PROGRAM))
            .distinct()
            .toList();
  }

  public List<Option> ofFiles() {
    return all.stream().filter(option -> option.argument().equals(Option.FILE)).toList();
  }

  public List<Option> otherOptions() {
    return all.stream().filter(option -> !option.argument().equals(Option.FILE)).toList();
  }

  /** Proposes a role for the {@code name} and the first bytes, the {@code content}, of a file. */
  public Optional<RoleGuess> propose(JsonFields file) {
    return RoleGuess.of(file.text("name"), file.base64("content"), plugins.all(Format.class));
  }

  /**
   * Reads an upload, and no other file.
   *
   * @throws InputException if it cannot be used
   */
  public LoadedModel<?> load(Upload upload, Cancellation cancellation) {
    UploadOpener opener = new UploadOpener(upload);
    LoadedModel<?> model = load(upload, opener, cancellation);
    for (Upload.File file : upload.files()) {
      // The user takes it to be part of the model, so it must not be ignored silently.
      if (file.role().equals(COMPANION) && !opener.hasOpened(file)) {
        throw new InputException(
            Source.of(file.name()),
            "no other file imports or includes this companion",
            "Give it another role, or leave it out.");
      }
    }
    return model.withWarnings(upload.notes());
  }

  /** Says where the page has the options that a message mentions, or how else to give them. */
  public String explain(String message) {
    Set<String> hints = new LinkedHashSet<>();
    String text =
        Option.reword(
            message,
            (name, words) -> {
              Optional<Option> control =
                  all.stream().filter(o -> o.name().equals(name)).findFirst();
              hints.add(control.map(FileRoles::whereIs).orElseGet(() -> insteadOf(name)));
              return control.isPresent() ? words : "--" + name;
            });
    String gap = text.endsWith(".") ? " " : text.contains("\n") ? "\n" : ". ";
    return hints.isEmpty() ? text : text + gap + String.join(" ", hints);
  }

  private static String whereIs(Option control) {
    return "On this page, '"
        + control.name()
        + (control.argument().equals(Option.FILE)
            ? "' is a role that you give a file."
            : "' is among the options for reading the files.");
  }

  private static String insteadOf(String name) {
    return switch (name) {
      case "remove", "output" -> "This page cannot do that; run 'inquest repair'.";
      case "count" -> "For this page, give --leading to 'inquest serve FILE' in place of --count.";
      default -> "This page has no control for --" + name + "; give it to 'inquest serve FILE'.";
    };
  }

  private LoadedModel<?> load(Upload upload, Opener opener, Cancellation cancellation) {
    Loader loader = new Loader().withPlugins(plugins).withCancellation(cancellation);
    for (Upload.File file : upload.files()) {
      Option role = among(ofFiles(), "role", file.role());
      if (!role.repeatable()) {
        var unused = upload.only(role.name());
      }
      if (file.role().equals(BACKGROUND)) {
        loader = loader.withBackground(Path.of(file.name()));
      } else if (!OWN.contains(role)) {
        loader = loader.withOption(role.name(), file.name());
      }
    }
    List<String> expected = new ArrayList<>();
    List<String> ignored = new ArrayList<>();
    List<String> accepted = new ArrayList<>();
    for (Map.Entry<String, String> given : upload.options()) {
      String name = among(otherOptions(), "option", given.getKey()).name();
      switch (name) {
        case ENCODING -> loader = loader.withEncoding(given.getValue());
        case REQUIRE -> loader = loader.withRequirement(given.getValue());
        case INPUT_FORMAT -> loader = loader.withFormat(given.getValue());
        case IGNORE -> ignored.add(given.getValue());
        case ACCEPT -> accepted.add(given.getValue());
        case EXPECT -> expected.add(given.getValue());
        default -> loader = loader.withOption(name, given.getValue());
      }
    }
    Optional<Path> priors = upload.only(PRIORS).map(file -> Path.of(file.name()));
    UnaryOperator<Loader> problem =
        first -> {
          Loader all = priors.map(first::withPriors).orElse(first);
          for (String text : expected) {
            all = all.withExpected(text);
          }
          for (String name : accepted) {
            all = all.withAccepted(name);
          }
          for (String id : ignored) {
            all = all.withIgnored(id);
          }
          return all;
        };
    return new ModelLoader()
        .withReading(loader)
        .withProblem(problem)
        .withOpener(opener)
        .load(Path.of(upload.only(MODEL).orElseThrow().name()));
  }

  private static Option among(List<Option> known, String noun, String name) {
    return known.stream()
        .filter(option -> option.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> InputException.unknown(noun, name, known.stream().map(Option::name).toList()));
  }
}
