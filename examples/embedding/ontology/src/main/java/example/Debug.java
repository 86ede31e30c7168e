package example;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Scanner;

/** Debugs an ontology file with questions on the console. */
public final class Debug {
  private static final Scanner CONSOLE = new Scanner(System.in, StandardCharsets.UTF_8);

  private Debug() {}

  public static void main(String[] args) {
    try {
      debug(new Loader().withWarnings(System.err::println).load(Path.of(args[0])).dpi());
    } catch (InputException e) {
      System.err.println(e.source() + ": " + e.problem());
      System.err.println(e.remedy());
      System.exit(2);
    }
  }

  private static void debug(Dpi<?> dpi) {
    try (Inquiry<?> inquiry = Inquiry.start(dpi)) {
      while (inquiry.next() instanceof Step.Ask<?> ask) {
        inquiry.answer(confirm(ask.query().sentences().stream().map(dpi::print).toList()));
      }
      Step<?> end = inquiry.next();
      if (end instanceof Step.Done<?> done) {
        dpi.suspects(done.diagnosis().sentences())
            .forEach(wrong -> System.out.println("Wrong: " + dpi.print(wrong)));
      } else if (end instanceof Step.Undecided<?> undecided) {
        System.out.println(undecided.reason());
      } else {
        System.out.println(end.getClass().getSimpleName());
      }
    }
  }

  private static boolean confirm(Iterable<String> sentences) {
    System.out.println("True? " + String.join(" and ", sentences));
    return CONSOLE.nextLine().startsWith("y");
  }
}
