package dev.inquest.csp.internal.minizinc;

import dev.inquest.testkit.FormatContract;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class MiniZincContractTest extends FormatContract {
  MiniZincContractTest() {
    super(new MiniZincFormat(), Path.of("../cases/reported/small-rota.mzn"));
  }

  @BeforeEach
  void needsMiniZinc() {
    PlainMiniZinc.assumeInstalled();
  }
}
