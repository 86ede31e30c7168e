package dev.inquest.owl.internal.files.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrisTest {
  @ParameterizedTest
  @CsvSource({
    "http://h/a/b?q#f, '', http://h/a/b?q",
    "http://h/a/b#f, #g, http://h/a/b#g",
    "http://h/a/b?q, ?r, http://h/a/b?r",
    "http://h/a/b, c#d:e, http://h/a/c#d:e",
    "http://h/a/b, ../../../c, http://h/c",
    "http://h/a/b, /c, http://h/c",
    "http://h/a/b, //i/c, http://i/c",
    "http://h, c, http://h/c",
    "http://h/a/b, c d, http://h/a/c d",
    "file:///a/b, c, file:///a/c",
    "urn:a:b, #c, urn:a:b#c",
    "http://h/a, urn:b, urn:b"
  })
  void resolves(String base, String reference, String expected) {
    assertThat(Iris.resolve(base, reference)).isEqualTo(expected);
  }
}
