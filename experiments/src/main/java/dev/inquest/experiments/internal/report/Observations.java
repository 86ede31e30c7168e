package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The rows of a study, by problem and by setting. Names keep the order in which they first appear.
 */
final class Observations {
  private final List<Observation> rows;
  private final Map<Setting, List<Observation>> bySetting;
  private final List<Setting> settings;
  private final List<Factor> varying;
  private final List<Factor> varyingInBaselines;

  Observations(List<Observation> rows) {
    this.rows = rows;
    bySetting = group(rows, Observation::setting);
    List<Setting> seen = List.copyOf(bySetting.keySet());
    settings =
        seen.stream()
            .sorted(
                appearance(seen, Factor.PRIOR)
                    .thenComparing(Setting::baseline)
                    .thenComparing(appearance(seen, Factor.USER))
                    .thenComparing(appearance(seen, Factor.ERRORS))
                    .thenComparing(appearance(seen, Factor.SLIPS))
                    .thenComparing(appearance(seen, Factor.ENGINE))
                    .thenComparing(appearance(seen, Factor.MODE))
                    .thenComparing(appearance(seen, Factor.MEASURE)))
            .toList();
    varying = varyingIn(seen.stream().filter(s -> !s.baseline()).toList());
    varyingInBaselines = varyingIn(seen.stream().filter(Setting::baseline).toList());
  }

  List<Observation> rows() {
    return rows;
  }

  List<Observation> rows(Setting setting) {
    return bySetting.getOrDefault(setting, List.of());
  }

  Map<String, List<Observation>> byProblem() {
    return group(rows, Observation::problem);
  }

  /** Tells whether the study has users who err, or inquiries that allow for it. */
  boolean isFallible() {
    return settings.stream().anyMatch(setting -> !setting.slips().isEmpty());
  }

  /** Every setting, those with the same priors together. */
  List<Setting> settings() {
    return settings;
  }

  /** The settings that are no baseline. */
  List<Setting> methods() {
    return settings.stream().filter(s -> !s.baseline()).toList();
  }

  /** The baseline with the same priors that has most else in common with a setting. */
  Optional<Setting> baseline(Setting setting) {
    return settings.stream()
        .filter(s -> s.baseline() && s.prior().equals(setting.prior()))
        .max(
            Comparator.comparingLong(
                s -> Setting.ALL.stream().filter(f -> s.get(f).equals(setting.get(f))).count()));
  }

  /** Names a setting by what tells it from the others. */
  String label(Setting setting) {
    return label(setting, Setting.ALL);
  }

  /** Names a setting by those of the factors that vary, or by its measure if none does. */
  String label(Setting setting, List<Factor> factors) {
    String parts = parts(setting, factors);
    if (setting.baseline()) {
      return parts.isEmpty() ? "baseline" : "baseline · " + parts;
    }
    return parts.isEmpty() ? setting.measure() : parts;
  }

  /** The values of those factors that vary; empty if none does. */
  String parts(Setting setting, List<Factor> factors) {
    return (setting.baseline() ? varyingInBaselines : varying)
        .stream()
            .filter(factors::contains)
            .map(
                f ->
                    switch (f) {
                      case MEASURE, MODE -> setting.get(f);
                      case ENGINE -> setting.engine() + " engine";
                      case PRIOR -> setting.prior() + " priors";
                      case USER -> setting.user() + " user";
                      case ERRORS ->
                          setting.errors().isEmpty() ? "flawless user" : setting.errors();
                      case SLIPS ->
                          setting.slips().equals("0")
                              ? "trusting"
                              : "allowing for " + setting.slips();
                    })
            .distinct()
            .collect(Collectors.joining(" · "));
  }

  /** The mean over the inquiries that finished. */
  static Estimate mean(List<Observation> rows, ToDoubleFunction<Observation> cost) {
    return Estimate.mean(
        rows.stream()
            .filter(Observation::finished)
            .mapToDouble(cost)
            .filter(Double::isFinite)
            .toArray());
  }

  static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> key) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(key.apply(item), k -> new ArrayList<>()).add(item));
    return groups;
  }

  private static Comparator<Setting> appearance(List<Setting> seen, Factor factor) {
    List<String> values = seen.stream().map(s -> s.get(factor)).distinct().toList();
    return Comparator.comparingInt(s -> values.indexOf(s.get(factor)));
  }

  private static List<Factor> varyingIn(List<Setting> settings) {
    return Setting.ALL.stream()
        .filter(f -> settings.stream().map(s -> s.get(f)).distinct().count() > 1)
        .toList();
  }
}
