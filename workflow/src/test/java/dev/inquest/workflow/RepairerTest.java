package dev.inquest.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairerTest {
  private static final String MODEL = "logic: propositional\n[knowledge]\na\n!a\n";

  @TempDir Path folder;

  private static <S> CheckedRepair<S> draft(LoadedModel<S> model, Path target) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(model.dpi())) {
      return new Repairer<>(model).prepare(diagnoser, IndexSet.of(1), target);
    }
  }

  private LoadedModel<?> load(String name) throws IOException {
    return new ModelLoader().load(Files.writeString(folder.resolve(name), MODEL));
  }

  @Test
  void anEditSinceTheLoadIsNotLost() throws IOException {
    Path file = folder.resolve("m.dpi");
    CheckedRepair<?> draft = draft(load("m.dpi"), file);
    Files.writeString(file, MODEL + "b\n");
    assertThatThrownBy(() -> draft.write(true)).hasMessageContaining("has changed since");
    assertThat(file).hasContent(MODEL + "b\n");
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() throws IOException {
    Path target = folder.resolve("r.dpi");
    CheckedRepair<?> draft = draft(load("m.dpi"), target);
    assertThat(target).doesNotExist();
    Files.writeString(target, "mine");
    assertThatThrownBy(() -> draft.write(false)).hasMessageContaining("the file exists");
    assertThat(target).hasContent("mine");
  }

  @Test
  void theSuggestedNameKeepsTheEndings() throws IOException {
    assertThat(new Repairer<>(load("m")).suggestedTarget(IndexSet.EMPTY)).hasFileName("m.repaired");
    assertThat(new Repairer<>(load("m.1.dpi")).suggestedTarget(IndexSet.EMPTY))
        .hasFileName("m.1.repaired.dpi");
    assertThat(new Repairer<>(load("m.dpi.gz")).suggestedTarget(IndexSet.EMPTY))
        .hasFileName("m.repaired.dpi.gz");
  }
}
