package dev.inquest.workflow.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralFilesTest {
  @TempDir Path folder;

  /** Fails at some of its steps: the four drafts come first, and then the renames. */
  private static final class FullDisk implements WholeFile.Disk {
    private final IntPredicate fails;
    private int step;

    FullDisk(IntPredicate fails) {
      this.fails = fails;
    }

    @Override
    public void fill(FileChannel draft, ByteBuffer content) throws IOException {
      draft.write(content.slice(0, 1));
      step();
      WholeFile.Disk.super.fill(draft, content.position(1));
    }

    @Override
    public void rename(Path draft, Path target) throws IOException {
      step();
      WholeFile.Disk.super.rename(draft, target);
    }

    private void step() throws IOException {
      if (fails.test(step++)) {
        throw new IOException("No space left on device");
      }
    }
  }

  private void write(IntPredicate fails) throws IOException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (String name : List.of("a", "new/deep/b", "c", "d")) {
      if (name.length() == 1) {
        Files.writeString(folder.resolve(name), "old " + name);
      }
      files.put(folder.resolve(name), ("new " + name).getBytes(StandardCharsets.UTF_8));
    }
    new OutputFile(folder, true).write(files, new FullDisk(fails));
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.skip(1).sorted().toList()) {
        contents.add(Files.isDirectory(path) ? "folder" : Files.readString(path));
      }
    }
    return contents;
  }

  @Test
  void allAreWrittenAndNothingElseIsLeft() throws IOException {
    write(step -> false);
    assertThat(contents())
        .containsExactly("new a", "new c", "new d", "folder", "folder", "new new/deep/b");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aFailureAtAnyStepLeavesAllAsTheyWere(int failing) throws IOException {
    assertThatThrownBy(() -> write(step -> step == failing))
        .hasMessageContainingAll("No space left", "Nothing was changed");
    assertThat(contents()).containsExactly("old a", "old c", "old d");
  }

  @Test
  void whatCannotBePutBackIsKeptAndNamed() throws IOException {
    assertThatThrownBy(() -> write(step -> step > 4))
        .hasMessageContaining("its old content is in")
        .hasMessageNotContaining("Nothing was changed");
    assertThat(contents()).containsExactly("old a", "new a", "old c", "old d");
  }
}
