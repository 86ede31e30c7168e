package dev.inquest.benchmarks.timing;

import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Reports the process's CPU time, which other work on the machine inflates far less. */
public final class CpuTime implements InternalProfiler {
  private Duration before = Duration.ZERO;

  @Override
  public String getDescription() {
    return "CPU time of the process, with garbage collection and compilation";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    before = used();
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    double millis = used().minus(before).toNanos() / 1e6;
    return List.of(
        new ScalarResult(
            "cpu", millis / result.getMetadata().getAllOps(), "ms/op", AggregationPolicy.AVG));
  }

  private static Duration used() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
