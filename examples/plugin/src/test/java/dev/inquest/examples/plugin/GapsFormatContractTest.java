package dev.inquest.examples.plugin;

import dev.inquest.testkit.FormatContract;
import java.nio.file.Path;

class GapsFormatContractTest extends FormatContract {
  GapsFormatContractTest() {
    super(new GapsFormat(), Path.of("shift.gaps"));
  }
}
