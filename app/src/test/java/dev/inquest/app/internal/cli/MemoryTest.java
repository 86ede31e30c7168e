package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program as a process with a small heap. */
class MemoryTest {
  @TempDir Path folder;

  private Run run(String input, String... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.inquest.app.Main"));
    command.addAll(List.of(args));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("big.cnf").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    Run run = run("", "check", "big.cnf");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(2).startsWith("big.cnf: the file is larger than 1 GiB");
  }

  @Test
  void aFileThatUnpacksToTooMuchIsRefusedInLittleMemory() throws Exception {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream packing = new GZIPOutputStream(member)) {
      packing.write(new byte[8 << 20]);
    }
    try (OutputStream file = Files.newOutputStream(folder.resolve("big.cnf.gz"))) {
      for (int i = 0; i < 80; i++) {
        member.writeTo(file);
      }
    }
    Run run = run("", "check", "big.cnf.gz");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(2).contains("unpacks to more than 512 MiB");
  }

  /** The caches of the OWL API keep the heap full after the work has failed. */
  @Test
  @Tag("slow")
  void runningOutOfMemoryInAnOntologyGivesTheJson() throws Exception {
    Files.writeString(
        folder.resolve("m.ofn"),
        IntStream.range(0, 40_000)
            .mapToObj(i -> "SubClassOf(<urn:c" + i + "> <urn:c" + (i + 1) + ">)\n")
            .collect(Collectors.joining("", "Ontology(\n", ")")));
    Run run = run("", "diagnose", "m.ofn", "--json");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).hasLineCount(2).startsWith("inquest: out of memory");
    assertThat(run.json().get("remedy").asText()).contains("-Xmx");
  }

  @Test
  @Tag("slow")
  void runningOutOfMemoryGivesAdviceAndKeepsTheSavedInquiry() throws Exception {
    String pairs =
        IntStream.range(0, 40)
            .mapToObj(i -> "a" + i + "\n!a" + i + "\n")
            .collect(Collectors.joining("", "logic: propositional\n[knowledge]\n", ""));
    Files.writeString(folder.resolve("m.dpi"), pairs);
    String model = folder.resolve("m.dpi").toString();
    Path save = folder.resolve("s.json");
    Run.answering("yes\n", "debug", model, "--save", save.toString());
    String saved = Files.readString(save);

    Run run = run("", "debug", model, "--save", "s.json", "--all", "--engine", "hs-tree");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("out of memory", "-Xmx").doesNotContain("\tat ");
    assertThat(save).hasContent(saved);
    assertThat(Run.of("debug", model, "--save", save.toString()).out()).contains("with 1 answer");
  }
}
