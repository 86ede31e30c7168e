package dev.inquest.examples;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.csp.ChocoProblem;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Finds the mistyped rule in a Choco model of a day's talks, with questions on the console. */
public final class Workshop {
  private Workshop() {}

  public static void main(String[] args) {
    Scanner console = new Scanner(System.in, StandardCharsets.UTF_8);
    Model model = new Model();
    IntVar intro = model.intVar("intro", 9, 16);
    IntVar demo = model.intVar("demo", 9, 16);
    IntVar panel = model.intVar("panel", 9, 16);
    model.allDifferent(intro, demo, panel).post();
    Dpi<?> dpi =
        ChocoProblem.of(model)
            .suspect("intro before demo", () -> intro.lt(demo).post())
            .suspect("panel after demo", () -> panel.gt(demo).post())
            .suspect("panel by 10", () -> panel.le(10).post())
            .probability(0.05)
            .possible("demo after lunch", model.arithm(demo, "=", 13))
            .build();
    try (Inquiry<?> inquiry = Inquiry.start(dpi)) {
      while (inquiry.next() instanceof Step.Ask<?> ask) {
        ask.query().sentences().forEach(s -> System.out.println("Is '" + s.id() + "' right?"));
        inquiry.answer(console.nextLine().startsWith("y"));
      }
      if (inquiry.next() instanceof Step.Done<?> done) {
        IndexSet wrong = done.diagnosis().sentences();
        dpi.suspects(wrong).forEach(s -> System.out.println("Wrong: " + s.id()));
        System.out.println(inquiry.diagnoser().repair(wrong).orElseThrow().solution());
      }
    }
  }
}
