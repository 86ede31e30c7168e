package dev.inquest.examples;

import dev.inquest.core.Dpi;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Scanner;

/** Debugs a file with questions on the console. */
public final class Embedding {
  private Embedding() {}

  public static void main(String[] args) {
    Scanner console = new Scanner(System.in, StandardCharsets.UTF_8);
    Dpi<?> dpi = new Loader().load(Path.of(args[0])).dpi();
    try (Inquiry<?> inquiry = Inquiry.start(dpi)) {
      while (inquiry.next() instanceof Step.Ask<?> ask) {
        ask.query().sentences().forEach(s -> System.out.println("Is " + s.id() + " right?"));
        inquiry.answer(console.nextLine().startsWith("y"));
      }
      if (inquiry.next() instanceof Step.Done<?> done) {
        dpi.suspects(done.diagnosis().sentences())
            .forEach(s -> System.out.println("Wrong: " + s.id()));
      }
    }
  }
}
