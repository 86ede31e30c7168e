package dev.inquest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  public interface Tool extends Plugin {}

  private record Named(String name, int priority) implements Tool {}

  public static final class Saw implements Tool {
    @Override
    public String name() {
      return "saw";
    }
  }

  private static final Plugins TOOLS =
      Plugins.installed()
          .with(new Named("file", 0))
          .with(new Named("axe", 0))
          .with(new Named("plane", 5));

  @Test
  void listsByPriorityThenName() {
    assertThat(TOOLS.all(Tool.class))
        .extracting(Plugin::name)
        .containsExactly("plane", "axe", "file");
  }

  @Test
  void aNameIgnoresCaseAndAWrongOneListsTheRightOnes() {
    assertThat(TOOLS.named(Tool.class, "AXE").name()).isEqualTo("axe");
    assertThatThrownBy(() -> TOOLS.named(Tool.class, "ax"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("unknown tool 'ax'", "plane, axe, file");
  }

  @Test
  void twoOfOneNameClash() {
    assertThatThrownBy(() -> TOOLS.with(new Named("Axe", 1)).all(Tool.class))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("both named");
    assertThat(TOOLS.all(Tool.class)).hasSize(3);
  }

  @Test
  void findsWhatAServiceFileNames(@TempDir Path folder) throws IOException {
    try (URLClassLoader loader = serving(folder, Saw.class.getName())) {
      assertThat(Plugins.from(loader).all(Tool.class)).singleElement().isInstanceOf(Saw.class);
    }
  }

  @Test
  void oneFileListsEveryKindAndAClassListedTwiceCountsOnce(@TempDir Path folder)
      throws IOException {
    interface Other extends Plugin {}
    for (String ownFile : new String[] {"", Saw.class.getName()}) {
      try (URLClassLoader loader = serving(folder, ownFile)) {
        Files.writeString(
            folder.resolve("META-INF/services/" + Plugin.class.getName()), Saw.class.getName());
        assertThat(Plugins.from(loader).all(Tool.class)).singleElement().isInstanceOf(Saw.class);
        assertThat(Plugins.from(loader).all(Other.class)).isEmpty();
      }
    }
  }

  @Test
  void aBrokenServiceFileIsBadInput(@TempDir Path folder) throws IOException {
    try (URLClassLoader loader = serving(folder, "no.such.Tool")) {
      assertThatThrownBy(() -> Plugins.from(loader).all(Tool.class))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("no.such.Tool", "META-INF/services");
    }
  }

  private static URLClassLoader serving(Path folder, String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Tool.class.getName()), className);
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Tool.class.getClassLoader());
  }
}
