package dev.inquest.library.hygiene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * However its work ends, the library has printed nothing, set no system property and left no
 * thread. Each test class has a Java of its own, so what happens only on first use is seen too.
 */
class FootprintTest {
  private static final String SAMPLES = "dev.inquest.library.hygiene.Sample#all";

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Set<Thread> threads = Thread.getAllStackTraces().keySet();
  private final Map<Object, Object> properties = properties();

  private static Map<Object, Object> properties() {
    // Java itself sets a property when it first needs the time zone.
    assertThat(TimeZone.getDefault()).isNotNull();
    return Map.copyOf(System.getProperties());
  }

  @BeforeEach
  void listen() {
    PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8);
    System.setOut(both);
    System.setErr(both);
  }

  @AfterEach
  void nothingIsLeft() {
    System.setOut(out);
    System.setErr(err);
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
    assertThat(properties()).isEqualTo(properties);
    // The OWL API's caches tidy up on Java's common pool, whose idle threads end by themselves.
    // ELK's timer is the one thread that stays, as the manual says.
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !(thread instanceof ForkJoinWorkerThread && thread.isDaemon()))
        .filteredOn(thread -> !thread.getClass().getName().endsWith(".CachedTimeThread"))
        .filteredOn(thread -> !threads.contains(thread))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource(SAMPLES)
  void afterAnInquiry(Sample sample) {
    assertThat(sample.transcript(sample.problem().get(), 1)).hasSizeGreaterThan(2);
  }

  @ParameterizedTest
  @MethodSource(SAMPLES)
  void afterCancelledWork(Sample sample) {
    Dpi<?> dpi = sample.problem().get();
    Step<?> step;
    long polls = 1;
    do {
      AtomicLong left = new AtomicLong(polls);
      try (Inquiry<?> inquiry =
          Inquiry.start(
              dpi, sample.settings().withCancellation(() -> left.getAndDecrement() < 1))) {
        step = inquiry.next();
      }
      polls *= 3;
    } while (step instanceof Step.Undecided<?> && polls < 1_000_000_000);
    assertThat(polls).as("the first try was cancelled").isGreaterThan(3);
    assertThat(step).isInstanceOf(Step.Ask.class);
  }

  /** XML parsers, above all, like to print what they find wrong. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.owl | <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><a></rdf:RDF>
          a.owx | <Ontology xmlns="http://www.w3.org/2002/07/owl#"><SubClassOf></Ontology>
          a.ofn | Ontology(SubClassOf(
          a.omn | Ontology: Class: A SubClassOf: some
          a.ttl | @prefix : <a:b> . :a :b
          a.xml | <instance format="XCSP3" type="CSP"><variables></instance>
          a.cnf | p cnf x
          a.bench | a = AND(
          a.dpi | logic: none
          """)
  void afterABrokenFile(String name, String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    assertThatThrownBy(() -> new Loader().load(file)).isInstanceOf(InputException.class);
  }
}
