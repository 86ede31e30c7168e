package dev.inquest.diagnosis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Opener;
import dev.inquest.core.input.Option;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
  private static final Path MAIN = Path.of("m.dpi");
  private static final String MODEL = "logic: words\n[names]\n$n\n[knowledge]\na\nb\nk := c\n";

  @Test
  void backgroundTrustsWhatTheMainFileRepeats() {
    Dpi<?> dpi =
        Words.loader(
                "m.dpi", MODEL, "old.dpi", "logic: words\n[knowledge]\n$old\nb\nk := e\nfree := f")
            .withBackground(Path.of("old.dpi"))
            .withNegative("$old ; @2")
            .load(MAIN)
            .dpi();
    assertThat(Words.show(dpi.knowledge())).containsExactly("1=a", "k=c");
    assertThat(Words.show(dpi.background()))
        .containsExactly("old.dpi#1=$old", "old.dpi#k=e", "free=f", "2=b");
    assertThat(dpi.tests().get(0).sentences())
        .extracting(s -> (Object) s.formula())
        .containsExactly("$old", "b");
  }

  @Test
  void settingsAdjustTheProblemAndNotTheLoader() {
    Loader plain = Words.loader("m.dpi", MODEL);
    Dpi<?> dpi =
        plain
            .withTrusted("1")
            .withIgnored("k")
            .withRequirement("Consistency")
            .withPossible("$n;@1")
            .withPositive("x")
            .load(MAIN)
            .dpi();
    assertThat(Words.show(dpi.knowledge())).containsExactly("2=b");
    assertThat(Words.show(dpi.background())).containsExactly("1=a");
    assertThat(dpi.omissions()).containsExactly("The sentence k is ignored on request: c");
    assertThat(dpi.requirement()).isEqualTo("consistency");
    assertThat(dpi.scenarios()).containsExactly("$n ; a");
    assertThat(plain.load(MAIN).dpi().knowledge()).hasSize(3);
    assertThat(plain.load(MAIN).dpi().requirement()).isEqualTo("coherency");
  }

  private static void assertRefused(Loader loader, String file, String message) {
    assertThatThrownBy(() -> loader.load(Path.of(file)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void badSettingsAreRefused() {
    Loader loader = Words.loader("m.dpi", MODEL, "o.dpi", "logic: other");
    assertRefused(loader.withTrusted("9"), "m.dpi", "unknown id '9'");
    assertRefused(loader.withIgnored("9"), "m.dpi", "unknown id '9'");
    assertRefused(loader.withRequirement("x"), "m.dpi", "unknown requirement 'x'");
    assertRefused(loader.withFormat("x"), "m.dpi", "unknown format 'x'");
    assertRefused(
        loader.withNegative("$typo"), "m.dpi", "negative test case \"$typo\": unknown name");
    assertRefused(
        loader.withOption("observe", "a=1"),
        "m.dpi",
        Option.mention("observe") + " does not apply");
    assertRefused(
        loader.withBackground(Path.of("o.dpi")),
        "m.dpi",
        "o.dpi: this file is in the logic 'other'");
  }

  @Test
  void badFilesAreRefused(@TempDir Path folder) {
    Loader loader =
        Words.loader(
            "e.dpi", " \n", "b.dpi", "PK\3\4\0\0x", "w.dpi", "<!DOCTYPE html>", "t.txt", "hello");
    assertRefused(loader, "none.dpi", "none.dpi: no such file");
    assertRefused(loader, "e.dpi", "e.dpi: the file is empty");
    assertRefused(loader, "b.dpi", "b.dpi: the file is binary");
    assertRefused(loader, "w.dpi", "w.dpi: this is a web page");
    assertRefused(loader, "t.txt", "t.txt: the format cannot be told");
    assertRefused(Words.loader(), folder.toString(), "this is a folder");
  }

  @Test
  void endlessIncludesAreRefused() {
    Opener endless =
        path -> ("logic: words\n[knowledge]\n@include x" + path).getBytes(StandardCharsets.UTF_8);
    assertRefused(Words.loader().withOpener(endless), "m.dpi", "nested more than 32 deep");
  }
}
