package dev.inquest.experiments.internal.report;

import java.util.List;
import java.util.Locale;

/** A scale with round ticks that includes zero, and the SVG drawn on it. */
record Axis(double low, double high, double step) {
  /**
   * Fits the estimates and a reference. A very wide interval is cut, or it would squeeze the rest.
   */
  static Axis fitting(List<Estimate> estimates, double reference, boolean signed) {
    double low = 0;
    double high = Double.isNaN(reference) ? 0 : reference;
    List<Estimate> known = estimates.stream().filter(Estimate::known).toList();
    double widest =
        known.stream().mapToDouble(e -> Math.abs(e.value())).reduce(1, Math::max)
            * (signed ? 3 : 1);
    for (Estimate estimate : known) {
      double margin = estimate.hasInterval() ? Math.min(estimate.margin(), widest) : 0;
      low = signed ? Math.min(low, estimate.value() - margin) : 0;
      high = Math.max(high, estimate.value() + margin);
    }
    if (high - low < 0.5) {
      low = signed ? -0.5 : 0;
      high = signed ? 0.5 : 1;
    }
    // Labels with decimals are wider, so there is room for fewer.
    double rough = (high - low) / (high - low < 3 ? 2.5 : 4);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    return new Axis(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }

  String labels() {
    StringBuilder svg = new StringBuilder("<svg aria-hidden=\"true\">");
    for (int i = 0; i <= ticks(); i++) {
      double tick = low + i * step;
      svg.append("<text x=\"")
          .append(x(tick))
          .append("\" y=\"70%\">")
          .append(Html.number(tick, step < 1 ? 1 : 0))
          .append("</text>");
    }
    return svg + "</svg>";
  }

  /** One strip of a plot. Its figures stand beside it as text, so screen readers skip it. */
  String strip(Estimate estimate, double reference, boolean hollow) {
    StringBuilder svg = new StringBuilder("<svg aria-hidden=\"true\">");
    for (int i = 0; i <= ticks(); i++) {
      svg.append(vertical("grid", low + i * step));
    }
    if (!Double.isNaN(reference)) {
      svg.append(vertical("reference", reference));
    }
    if (estimate.hasInterval()) {
      double from = estimate.value() - estimate.margin();
      double to = estimate.value() + estimate.margin();
      svg.append("<line class=\"interval\" x1=\"")
          .append(x(from))
          .append("\" x2=\"")
          .append(x(to))
          .append("\" y1=\"50%\" y2=\"50%\"/>");
      svg.append(from < low ? arrow(low, "M1-4-5 0 1 4z") : "");
      svg.append(to > high ? arrow(high, "M-1-4 5 0-1 4z") : "");
    }
    if (estimate.known()) {
      svg.append("<circle")
          .append(hollow ? " class=\"hollow\"" : "")
          .append(" cx=\"")
          .append(x(estimate.value()))
          .append("\" cy=\"50%\" r=\"4\"/>");
    }
    return svg + "</svg>";
  }

  long ticks() {
    return Math.round((high - low) / step);
  }

  private String arrow(double at, String path) {
    return "<svg x=\"" + x(at) + "\" y=\"50%\"><path d=\"" + path + "\"/></svg>";
  }

  private String vertical(String style, double at) {
    return "<line class=\"" + style + "\" x1=\"" + x(at) + "\" x2=\"" + x(at) + "\" y2=\"100%\"/>";
  }

  String x(double value) {
    double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
