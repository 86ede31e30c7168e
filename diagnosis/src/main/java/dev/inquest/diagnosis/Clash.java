package dev.inquest.diagnosis;

import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import java.util.List;

/** Trusted sentences and test cases that cannot be met together, whatever suspects are removed. */
public record Clash<S>(List<Sentence<S>> background, List<TestCase<S>> tests) {
  public Clash {
    background = List.copyOf(background);
    tests = List.copyOf(tests);
  }
}
