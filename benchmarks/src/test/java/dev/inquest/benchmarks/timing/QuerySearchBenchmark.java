package dev.inquest.benchmarks.timing;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Plugins;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.search.QuerySearch;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of P1 and P2 together, at the default threshold and budget. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class QuerySearchBenchmark {
  private static final int PROBLEMS = 5;

  @Param({"80", "500", "10000"})
  public int diagnoses;

  @Param public Family family;

  /** Whether one diagnosis holds 90% of the probability; otherwise all are as likely. */
  @Param({"false", "true"})
  public boolean dominant;

  @Param("ent")
  public String measure;

  private QuerySearch search;
  private List<List<Diagnosis>> problems;

  @Setup
  public void prepare() {
    Plugins plugins = Plugins.installed();
    search =
        new QuerySearch(
            plugins.named(QuerySelectionMeasure.class, measure),
            plugins.named(QueryCostMeasure.class, "sum"),
            sentence -> 1);
    problems =
        IntStream.range(0, PROBLEMS)
            .mapToObj(seed -> family.leading(diagnoses, dominant, seed))
            .toList();
  }

  @Benchmark
  @OperationsPerInvocation(PROBLEMS)
  public void bestQuery(Blackhole sink) {
    for (List<Diagnosis> problem : problems) {
      sink.consume(search.best(problem, List.of()).orElseThrow());
    }
  }
}
