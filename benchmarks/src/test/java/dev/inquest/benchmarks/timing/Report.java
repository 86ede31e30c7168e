package dev.inquest.benchmarks.timing;

import static java.util.stream.Collectors.joining;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The tables, in Markdown. */
final class Report {
  private final StringBuilder tables = new StringBuilder();
  private final List<String> faults = new ArrayList<>();
  private final String machine =
      format(
          "Measured on %d cores with Java %s, at a load average of %.1f at the start.",
          Runtime.getRuntime().availableProcessors(),
          System.getProperty("java.version"),
          ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  private String key = "";
  private List<String> peers = List.of();

  void begin(Suite.Table table) {
    key = table.key();
    peers = table.rows().stream().flatMap(row -> row.peers().stream()).distinct().toList();
    List<String> head = new ArrayList<>(List.of("`" + key + "/`", "runs", "wall s", "CPU s", "MB"));
    head.addAll(table.rows().get(0).readings().keySet());
    peers.forEach(peer -> head.addAll(List.of(peer + " s (CPU s, MB)", "ratio")));
    head.addAll(List.of("target", "met"));
    tables.append("### ").append(table.title()).append("\n\n").append(line(head)).append('\n');
    tables.append("|---".repeat(head.size())).append("|\n");
  }

  /** Adds a row to the table last begun, and returns its line. */
  String add(Row row, Row.Outcome outcome) {
    List<String> cells = new ArrayList<>(List.of(row.name()));
    if (outcome.subject() instanceof Timing.Finished done) {
      cells.add(String.valueOf(done.runs().size()));
      cells.add(format("%.2f", done.wall()));
      cells.add(format("%.1f", done.median(Timing.Run::cpu)));
      cells.add(format("%.0f", done.median(Timing.Run::megabytes)));
      row.readings()
          .values()
          .forEach(
              reading ->
                  cells.add(
                      format("%.3f", done.median(run -> reading.applyAsDouble(run.result())))
                          .replaceFirst("\\.000$", "")));
    } else {
      cells.addAll(List.of("", cell(row, "Inquest", outcome.subject())));
      cells.addAll(Collections.nCopies(2 + row.readings().size(), ""));
    }
    for (String peer : peers) {
      Timing timing = outcome.peers().get(peer);
      cells.add(timing == null ? "" : cell(row, peer, timing));
      cells.add(ratio(outcome.subject(), timing));
    }
    cells.add(row.targets().stream().map(Target::text).collect(joining(", ")));
    cells.add(
        row.targets().stream()
            .map(target -> target.judge().apply(outcome))
            .max(Comparator.naturalOrder())
            .map(Report::word)
            .orElse(""));
    tables.append(line(cells)).append('\n');
    return key + " " + line(cells);
  }

  boolean hasFaults() {
    return !faults.isEmpty();
  }

  String text() {
    String notes = faults.stream().map(fault -> "- " + fault + "\n").collect(joining());
    return machine
        + "\n\n"
        + tables.toString().replace("\n### ", "\n\n### ")
        + (hasFaults() ? "\n" + notes : "");
  }

  private String cell(Row row, String who, Timing timing) {
    if (timing instanceof Timing.Finished done) {
      return format(
          "%.2f (%.1f, %.0f)",
          done.wall(), done.median(Timing.Run::cpu), done.median(Timing.Run::megabytes));
    }
    if (timing instanceof Timing.Failed failed) {
      faults.add(format("`%s/%s`, %s: %s", key, row.name(), who, failed.cause()));
      return "failed";
    }
    return "> " + ((Timing.Capped) timing).seconds() + ", capped";
  }

  private static String ratio(Timing own, Timing other) {
    if (own instanceof Timing.Finished done && other instanceof Timing.Finished peer) {
      return format("%.2f", done.wall() / peer.wall());
    }
    if (own instanceof Timing.Finished done && other instanceof Timing.Capped peer) {
      return format("< %.2f", done.wall() / peer.seconds());
    }
    if (own instanceof Timing.Capped capped && other instanceof Timing.Finished peer) {
      return format("> %.2f", capped.seconds() / peer.wall());
    }
    return "";
  }

  private static String word(Target.Verdict verdict) {
    return switch (verdict) {
      case MET -> "yes";
      case OPEN -> "unknown";
      case MISSED -> "**no**";
    };
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
