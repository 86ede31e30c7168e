package dev.inquest.experiments;

import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.experiments.internal.results.Column;
import dev.inquest.experiments.internal.results.Row;
import java.util.ArrayList;
import java.util.List;

/** The chance of a slip that an inquiry allows for, and the chances by which its user errs. */
record Fallibility(double slips, double userSlips, double userMisbeliefs, double userUnsure) {
  static final Fallibility NONE = new Fallibility(0, 0, 0, 0);

  static List<Fallibility> all(StudyDesign design) {
    List<Fallibility> all = new ArrayList<>();
    for (double slips : design.slips) {
      for (double userSlips : design.userSlips.isEmpty() ? List.of(slips) : design.userSlips) {
        for (double misbeliefs : design.userMisbeliefs) {
          for (double unsure : design.userUnsure) {
            all.add(new Fallibility(slips, userSlips, misbeliefs, unsure));
          }
        }
      }
    }
    return all;
  }

  <S> SimulatedUser<S> apply(SimulatedUser<S> user) {
    return user.slipping(userSlips).misbelieving(userMisbeliefs).unsure(userUnsure);
  }

  Row fill(Row row) {
    return row.with(Column.SLIPS, Row.decimal(slips))
        .with(Column.USER_SLIPS, Row.decimal(userSlips))
        .with(Column.USER_MISBELIEFS, Row.decimal(userMisbeliefs))
        .with(Column.USER_UNSURE, Row.decimal(userUnsure));
  }
}
