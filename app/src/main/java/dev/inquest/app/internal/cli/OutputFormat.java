package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.text.TextRenderer;
import dev.inquest.workflow.internal.render.ResultJson;
import dev.inquest.workflow.internal.render.ResultJunit;
import dev.inquest.workflow.internal.render.ResultMarkdown;
import dev.inquest.workflow.internal.render.ResultSarif;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.io.PrintWriter;

/** How a command writes its result. */
enum OutputFormat {
  TEXT,
  MARKDOWN,
  JSON,
  /** JSON with one object on each line, for a command that writes several. */
  JSON_LINES,
  /** For {@code check} alone, as is the next. */
  SARIF,
  JUNIT;

  void write(Result<?> result, PrintWriter out) {
    switch (this) {
      case TEXT -> new TextRenderer(out).result(result);
      case MARKDOWN -> out.print(ResultMarkdown.of(result));
      case SARIF -> out.println(ResultSarif.of(result, (Content.Symptoms) result.content()));
      case JUNIT -> out.println(ResultJunit.of(result, (Content.Symptoms) result.content()));
      case JSON, JSON_LINES -> out.println(ResultJson.of(result).text(this == JSON));
    }
  }
}
