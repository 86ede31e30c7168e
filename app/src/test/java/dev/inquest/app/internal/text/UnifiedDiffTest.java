package dev.inquest.app.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.input.Input;
import dev.inquest.workflow.ChangedFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the diffs against git itself. */
class UnifiedDiffTest {
  private static final List<String> PIECES =
      List.of(
          "a\n", "b\n", "a\r\n", "\n", "\r", "é", "-- a/x\n", "@@ -1 +1 @@\n", "\\ No\n", " \t\n");

  @TempDir Path root;

  private ChangedFile change(Path file, byte[] old, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, old);
    return new ChangedFile(new Input(file, file.toString(), old), file, content);
  }

  private static void git(Path folder, byte[] input, String... args) throws Exception {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(args)).toList();
    Process git =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try (OutputStream in = git.getOutputStream()) {
      in.write(input);
    }
    String said = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(git.waitFor()).as(said).isZero();
  }

  private static void assertApplies(List<ChangedFile> files, Path folder) throws Exception {
    git(folder, UnifiedDiff.of(files, folder, warning -> {}), "apply", "--whitespace=nowarn");
    for (ChangedFile file : files) {
      assertThat(file.target()).hasBinaryContent(file.content());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
  void anyChangeOfAnyBytesApplies(String encoding) throws Exception {
    Random random = new Random(1);
    List<ChangedFile> files = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      StringBuilder old = new StringBuilder();
      StringBuilder changed = new StringBuilder();
      for (int left = random.nextInt(i % 2 == 0 ? 4 : 60); left > 0; left--) {
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        int fate = random.nextInt(i % 2 == 0 ? 3 : 15);
        old.append(fate == 0 ? "" : piece);
        changed.append(fate == 1 ? "" : piece);
      }
      files.add(
          change(
              root.resolve("f" + i),
              old.toString().getBytes(encoding),
              changed.toString().getBytes(encoding)));
    }
    assertApplies(files, root);
  }

  @Test
  void oddNamesAndLinksApplyInASubfolderOfARepository() throws Exception {
    git(root, new byte[0], "init", "-q");
    Path folder = root.resolve("work");
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("real")).resolveSibling("link"), Path.of("real"));
    List<ChangedFile> files = new ArrayList<>();
    for (String name :
        List.of("a b/c d ", "-x", "t\tab", "new\nline", "q\"uo\\te", "link/f", "größe")) {
      if (Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name)) {
        files.add(change(folder.resolve(name), new byte[] {'a'}, new byte[] {'b'}));
      }
    }
    assertApplies(files, folder);
  }

  @Test
  void aFileThatIsStoredInAnotherFormIsRefused() throws IOException {
    ChangedFile file = change(root.resolve("m.gz"), new byte[] {'a'}, new byte[] {'b'});
    Files.write(file.target(), new byte[] {0x1f});
    assertThatThrownBy(() -> UnifiedDiff.of(List.of(file), root, warning -> {}))
        .hasMessageContaining("packed");
  }
}
