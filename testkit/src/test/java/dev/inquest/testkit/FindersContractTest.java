package dev.inquest.testkit;

import dev.inquest.core.Plugins;
import dev.inquest.diagnosis.spi.ConflictFinder;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("installed")
class FindersContractTest extends ConflictFinderContract {
  FindersContractTest(ConflictFinder finder) {
    super(finder);
  }

  static List<ConflictFinder> installed() {
    return Plugins.installed().all(ConflictFinder.class);
  }
}
