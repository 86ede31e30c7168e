package dev.inquest.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Opener;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.diagnosis.spi.ReasonerDecorator;
import dev.inquest.workflow.report.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipInputStream;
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
    assertThatThrownBy(draft::overwrite).hasMessageContaining("has changed since");
    assertThat(file).hasContent(MODEL + "b\n");
  }

  @Test
  void severalFilesComeAsOneArchiveAndAnEditToOneStopsAll() throws IOException {
    Path part = Files.writeString(folder.resolve("part.dpi"), MODEL + "[background]\na\n");
    String text = "logic: propositional\n[knowledge]\n@include part.dpi\nx := !a | false\n";
    Path main = Files.writeString(folder.resolve("m.dpi"), text);
    severalFiles(new ModelLoader().load(main), main, part);
    assertThat(main).hasContent(text);
  }

  private static <S> void severalFiles(LoadedModel<S> model, Path main, Path part)
      throws IOException {
    try (Diagnoser<S> diagnoser = Diagnoser.open(model.dpi())) {
      IndexSet wrong = diagnoser.diagnoses(1).items().get(0).sentences();
      CheckedRepair<S> offered = new Repairer<>(model).prepare(diagnoser, wrong, Map.of());
      assertThat(offered.fileName()).isEqualTo("m.repaired.zip");
      try (var zip = new ZipInputStream(new ByteArrayInputStream(offered.bytes().orElseThrow()))) {
        for (String name : List.of("m.dpi", "part.dpi")) {
          assertThat(zip.getNextEntry().getName()).isEqualTo(name);
          assertThat(zip.readAllBytes())
              .asString(StandardCharsets.UTF_8)
              .startsWith("logic")
              .doesNotContain("!a");
        }
      }
      CheckedRepair<S> inPlace = new Repairer<>(model).prepare(diagnoser, wrong, main);
      Files.writeString(part, MODEL);
      assertThatThrownBy(inPlace::overwrite).hasMessageContaining("has changed since");
    }
  }

  @Test
  void aCountOfLossesThatFailsLeavesTheRepairStanding() throws IOException {
    Report report = reportWithBrokenReasoner(load("m.dpi"), folder.resolve("r.dpi"));
    assertThat(report.status()).isEqualTo(Status.OK);
    assertThat(report.markdown()).contains("was not counted");
    assertThat(report.json()).doesNotContain("\"lost\"");
  }

  private static <S> Report reportWithBrokenReasoner(LoadedModel<S> model, Path target) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(model.dpi())) {
      return Report.repair(
          model, diagnoser, draft(model, target), Settings.defaults().withReasoner("absent"));
    }
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() throws IOException {
    Path target = folder.resolve("r.dpi");
    CheckedRepair<?> draft = draft(load("m.dpi"), target);
    assertThat(target).doesNotExist();
    Files.writeString(target, "mine");
    assertThatThrownBy(draft::write).hasMessageContaining("the file exists");
    assertThat(target).hasContent("mine");
  }

  @Test
  void anUnprovedRepairIsWrittenOnlyOnRequest() throws IOException {
    Path file = Files.writeString(folder.resolve("m.dpi"), MODEL + "other := b\n");
    Path target = folder.resolve("r.dpi");
    CheckedRepair<?> draft =
        draft(new ModelLoader().withProblem(l -> l.withIgnored("other")).load(file), target);
    assertThat(draft.status()).isEqualTo(Status.UNDECIDED);
    assertThatThrownBy(draft::write).isInstanceOf(UndecidedException.class);
    assertThatThrownBy(draft::overwrite).isInstanceOf(UndecidedException.class);
    assertThat(target).doesNotExist();
    draft.allowingUnproved().write();
    assertThat(target).content().doesNotContain("!a");
  }

  @Test
  void theLoadersOpenerAndSinkAreUsed() {
    List<String> warnings = new ArrayList<>();
    Path file = folder.resolve("m.cnf");
    Loader reading =
        new Loader()
            .withOpener(
                Opener.files()
                    .with(file, "p cnf 1 3\n1 0\n-1 0\n".getBytes(StandardCharsets.UTF_8)))
            .withWarnings(warnings::add);
    assertThat(new ModelLoader().withReading(reading).load(file).warnings())
        .isNotEmpty()
        .isEqualTo(warnings);
  }

  @Test
  void theCheckAndTheReviewFollowTheInquiry() throws IOException {
    follow(load("m.dpi"));
  }

  private <S> void follow(LoadedModel<S> model) {
    List<Object> opened = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withReasonerDecorator(
                new ReasonerDecorator() {
                  @Override
                  public <T> Reasoner<T> around(
                      Function<Cancellation, Reasoner<T>> open, Cancellation stop) {
                    opened.add(open);
                    return open.apply(stop);
                  }
                });
    try (Inquiry<S> inquiry = Inquiry.start(model.dpi(), settings)) {
      inquiry.answer(true);
      IndexSet wrong = inquiry.diagnoses(1).items().get(0).sentences();
      assertThat(
              new Review<>(inquiry).reasons(wrong, wrong).get(0).cause().explanation().suspects())
          .isEqualTo(IndexSet.of(0, 1));
      int before = opened.size();
      new Repairer<>(model).prepare(inquiry.diagnoser(), wrong, folder.resolve("r.dpi")).write();
      assertThat(opened).hasSizeGreaterThan(before);
    }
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
