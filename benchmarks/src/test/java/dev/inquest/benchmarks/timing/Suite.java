package dev.inquest.benchmarks.timing;

import java.util.List;

/** The work of one logic. A new suite implements this and gets a name in {@link Benchmark}. */
interface Suite {
  /** Describes the work, and runs none of it. */
  List<Table> tables(Workbench bench);

  /** Rows with the same peers and readings. */
  record Table(String key, String title, List<Row> rows) {
    /** What {@code -Drows} is matched against. */
    String nameOf(Row row) {
      return key + "/" + row.name();
    }
  }
}
