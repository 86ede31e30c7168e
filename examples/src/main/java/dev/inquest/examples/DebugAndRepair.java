package dev.inquest.examples;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.ModelLoader;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.report.Report;
import dev.inquest.workflow.save.SaveFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;

/** Debugs a model, which may be packed. Run it again to resume. */
public final class DebugAndRepair {
  private DebugAndRepair() {}

  /** Takes the model's file, and a folder for the answers and the report. */
  public static void main(String[] args) throws IOException {
    Scanner console = new Scanner(System.in, StandardCharsets.UTF_8);
    debug(new ModelLoader().load(Path.of(args[0])), Path.of(args[1]), console);
  }

  static <S> void debug(LoadedModel<S> model, Path folder, Scanner console) throws IOException {
    SaveFile<S> saved = SaveFile.open(folder.resolve("answers.json"), model.dpi());
    saved.setAside().forEach(System.err::println);
    try (Inquiry<S> inquiry = Inquiry.start(model.dpi())) {
      saved.answers().forEach(inquiry::add);
      while (inquiry.next() instanceof Step.Ask<S> ask) {
        ask.query().sentences().forEach(s -> System.out.println(model.dpi().text(s) + "?"));
        if (!console.hasNextLine()) {
          break;
        }
        inquiry.answer(console.nextLine().startsWith("y"));
        saved.save(inquiry.answers());
      }
      Files.writeString(folder.resolve("report.md"), Report.inquiry(model, inquiry).markdown());
      if (inquiry.next() instanceof Step.Done<S> done) {
        IndexSet wrong = done.diagnosis().sentences();
        Repairer<S> repairer = new Repairer<>(model);
        Path target = repairer.suggestedTarget(wrong);
        repairer.prepare(inquiry.diagnoser(), wrong, target).write(); // Throws unless proved.
        System.out.println("Wrote " + target);
      }
    }
  }
}
