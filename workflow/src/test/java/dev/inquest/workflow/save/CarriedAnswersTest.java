package dev.inquest.workflow.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.workflow.ModelLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriedAnswersTest {
  @TempDir Path folder;

  @Test
  void theOldInquiryDoesNotWriteOverItsSuccessorsAnswers() throws IOException {
    String text = "logic: propositional\n[knowledge]\na -> b\na\n!b\n";
    weighLate(new ModelLoader().load(Files.writeString(folder.resolve("m.dpi"), text)).dpi());
  }

  private <S> void weighLate(Dpi<S> dpi) {
    Path path = folder.resolve("saved.json");
    List<Answer<S>> answers =
        List.of(Answer.volunteering(TestCase.negative(dpi.suspects(IndexSet.of(0)))));
    Dpi<S> edited = dpi.toBuilder().retain(s -> !s.equals(dpi.knowledge().get(0))).build();
    SaveFile<S> old = SaveFile.open(path, dpi);
    old.save(answers, 0.1);
    SaveFile<S> next = old.carriedTo(edited);
    old.noteOutvoted(answers, IndexSet.EMPTY);
    assertThat(SaveFile.open(path, edited).answers()).hasSize(1);
    next.save(List.of());
    assertThat(SaveFile.open(path, edited).answers()).isEmpty();
  }
}
