package dev.inquest.app.internal.upload;

import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.diagnosis.internal.input.PriorTable;
import dev.inquest.workflow.internal.files.PackedBytes;
import dev.inquest.workflow.internal.save.SavedInquiry;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a dropped file seems to be. It only proposes: the user has the last word.
 *
 * @param format the one that would read it; empty if none claims it
 * @param roles what it is beside a model of each format, by that format's name
 * @param companions the files that it imports
 */
public record RoleGuess(
    String role, String format, Map<String, String> roles, List<String> companions) {
  /** Returns nothing for a file that cannot be told or unpacked; reading it will say why. */
  static Optional<RoleGuess> of(String name, byte[] beginning, List<Format> formats) {
    try {
      return PackedBytes.unpack(beginning, Upload.MOST_UNPACKED_BYTES)
          .flatMap(bytes -> of(new Input(Path.of(name), name, bytes), formats));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<RoleGuess> of(Input input, List<Format> formats) {
    if (SavedInquiry.isOne(input.head())) {
      return Optional.of(new RoleGuess(FileRoles.ANSWERS, "", Map.of(), List.of()));
    }
    Function<Format, Format.Match> match =
        f -> PluginException.guard(f, input.line(0), () -> f.match(input));
    // Lines of a model can look like a table, so only the formats that claim it are asked.
    List<Format> claiming =
        formats.stream().filter(f -> match.apply(f) != Format.Match.NONE).toList();
    if (!claiming.isEmpty()) {
      Format surest = Collections.max(claiming, Comparator.comparing(match));
      return Optional.of(
          new RoleGuess(
              likeliest(roles(input, claiming), input).orElse(FileRoles.MODEL),
              surest.name(),
              Map.of(),
              PluginException.guard(surest, input.line(0), () -> surest.companions(input))));
    }
    if (PriorTable.isOne(input)) {
      return Optional.of(new RoleGuess(FileRoles.PRIORS, "", Map.of(), List.of()));
    }
    Map<String, String> roles = roles(input, formats);
    return likeliest(roles, input).map(role -> new RoleGuess(role, "", roles, List.of()));
  }

  private static Map<String, String> roles(Input input, List<Format> formats) {
    Map<String, String> roles = new TreeMap<>();
    for (Format format : formats) {
      PluginException.guard(format, input.line(0), () -> format.role(input))
          .ifPresent(role -> roles.put(format.name(), role));
    }
    return roles;
  }

  /** Prefers a role that the file's name or its first word gives. Ties go by the alphabet. */
  private static Optional<String> likeliest(Map<String, String> roles, Input input) {
    String name = input.name().toLowerCase(Locale.ROOT);
    String head = input.head().toLowerCase(Locale.ROOT);
    Predicate<String> said =
        role -> name.contains(role) || head.startsWith(role.replaceFirst("s$", ""));
    return roles.values().stream()
        .min(Comparator.comparing((String role) -> !said.test(role)).thenComparing(role -> role));
  }
}
