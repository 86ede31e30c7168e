package dev.inquest.experiments;

import dev.inquest.core.InputException;
import dev.inquest.experiments.internal.results.Folder;
import dev.inquest.experiments.internal.results.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the blocks of one shard on several threads, and stores each row as it comes. */
final class ShardRunner {
  /** Deeply nested sentences need more than a thread has by default. */
  private static final long STACK_BYTES = 16L << 20;

  private final StudyDesign design;
  private final Queue<Block> open = new ConcurrentLinkedQueue<>();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private volatile boolean interrupted;
  private volatile boolean cancelled;
  private int total;

  ShardRunner(StudyDesign design) {
    this.design = design;
  }

  Summary run(Path output) {
    if (design.problems.isEmpty()) {
      throw new InputException("the study has no problem", "Give at least one.");
    }
    List<StudyProblem<?>> subjects = new ArrayList<>();
    design.problems.forEach((name, dpi) -> subjects.add(new StudyProblem<>(name, dpi, design)));
    List<Block> blocks = Block.all(design, subjects);
    for (int i = 0; i < blocks.size(); i++) {
      if (i % design.shards == design.shard - 1) {
        open.add(blocks.get(i));
      }
    }
    Set<Row> expected =
        open.stream()
            .flatMap(block -> block.rows().stream())
            .map(Row::key)
            .collect(Collectors.toSet());
    total = expected.size();
    subjects.forEach(StudyProblem::check);
    long inquiries = blocks.stream().mapToLong(block -> block.last() - block.first() + 1L).sum();
    try (Folder folder = Folder.open(output, ManifestBuilder.of(design, inquiries))) {
      folder.resume(expected);
      design.listener.progress(folder.size(), total);
      runAll(folder);
      return Summary.of(folder.finish(total), total);
    }
  }

  private void runAll(Folder folder) {
    List<Thread> threads =
        IntStream.range(0, Math.min(design.threads, open.size()))
            .mapToObj(i -> new Thread(null, () -> work(folder), "inquest-study", STACK_BYTES))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    Throwable failure = failures.peek();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean stopped() {
    if (design.cancellation.requested()) {
      // A cancellation may turn false again, but a row that it cut short must never be stored.
      cancelled = true;
    }
    return cancelled || interrupted || !failures.isEmpty();
  }

  private void work(Folder folder) {
    try {
      for (Block block = open.poll(); block != null && !stopped(); block = open.poll()) {
        if (!block.rows().stream().allMatch(folder::holds)) {
          runBlock(block, folder);
        }
      }
    } catch (RuntimeException | Error e) {
      failures.add(e);
    }
  }

  /** A block that was begun earlier starts over, so that its caches are as they were then. */
  private void runBlock(Block block, Folder folder) {
    try (BlockRunner<?> bench =
        new BlockRunner<>(block.subject(), block.arm(), design, this::stopped)) {
      for (int run = block.first(); run <= block.last(); run++) {
        Row row = bench.run(run);
        if (stopped()) {
          return;
        }
        store(row, folder);
      }
    }
  }

  private synchronized void store(Row row, Folder folder) {
    if (!folder.holds(row)) {
      folder.add(row);
      design.listener.progress(folder.size(), total);
    }
  }
}
