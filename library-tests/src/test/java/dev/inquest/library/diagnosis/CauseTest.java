package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CauseTest {
  @Test
  void aCauseIsAMinimalConflictEvenBehindAnInconsistency(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("void.ofn"),
            "Prefix(:=<urn:x:>) Ontology(SubClassOf(:Void owl:Nothing) ClassAssertion(:Void :x))");
    Cause<?> cause =
        Diagnoser.open(new Loader().load(file).dpi()).causeWithout(IndexSet.EMPTY).orElseThrow();
    assertThat(cause.symptom().kind()).isEqualTo("unsatisfiable-class");
    assertThat(cause.explanation().sentences()).hasSize(1);
  }
}
