package dev.inquest.app.internal.upload;

import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.diagnosis.internal.input.PriorTable;
import dev.inquest.workflow.internal.files.PackedBytes;
import dev.inquest.workflow.internal.save.SavedInquiry;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Tells what a dropped file is. It only proposes: the user has the last word. */
final class RoleGuess {
  private RoleGuess() {}

  /** Returns nothing for a file that cannot be told or unpacked; reading it will say why. */
  static Optional<String> of(String name, byte[] beginning, List<Format> formats) {
    try {
      return PackedBytes.unpack(beginning, Upload.MOST_UNPACKED_BYTES)
          .flatMap(bytes -> of(new Input(Path.of(name), name, bytes), formats));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> of(Input input, List<Format> formats) {
    if (SavedInquiry.isOne(input.head())) {
      return Optional.of(FileRoles.ANSWERS);
    }
    // Lines of a model can look like a table, so only the formats that claim it are asked.
    List<Format> claiming =
        formats.stream()
            .filter(
                f ->
                    PluginException.guard(f, input.line(0), () -> f.match(input))
                        != Format.Match.NONE)
            .toList();
    if (!claiming.isEmpty()) {
      return role(input, claiming).or(() -> Optional.of(FileRoles.MODEL));
    }
    return PriorTable.isOne(input) ? Optional.of(FileRoles.PRIORS) : role(input, formats);
  }

  private static Optional<String> role(Input input, List<Format> formats) {
    return formats.stream()
        .flatMap(f -> PluginException.guard(f, input.line(0), () -> f.role(input)).stream())
        .findFirst();
  }
}
