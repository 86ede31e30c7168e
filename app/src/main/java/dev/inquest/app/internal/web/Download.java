package dev.inquest.app.internal.web;

import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.live.LiveInquiry;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A file for the user to take away. */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never changed or compared.
record Download(String name, String type, byte[] content) {
  static Download repair(LiveInquiry<?> inquiry) {
    CheckedRepair<?> repair =
        inquiry
            .findings()
            .repair()
            .orElseThrow(() -> ApiError.conflict("there is no repaired file yet"));
    return new Download(
        repair.fileName(), "application/octet-stream", repair.bytes().orElseThrow());
  }

  static Download answers(LiveInquiry<?> inquiry) {
    return new Download(stem(inquiry) + ".inquiry.json", "application/json", inquiry.savedBytes());
  }

  static Download tests(LiveInquiry<?> inquiry) {
    byte[] text = inquiry.findings().tests().text().getBytes(StandardCharsets.UTF_8);
    return new Download(stem(inquiry) + ".tests.dpi", "text/plain; charset=utf-8", text);
  }

  static Download report(LiveInquiry<?> inquiry) {
    String report =
        inquiry
            .findings()
            .markdown()
            .orElseThrow(() -> ApiError.conflict("the next step is still being worked out"));
    return new Download(
        stem(inquiry) + ".report.md",
        "text/markdown; charset=utf-8",
        report.getBytes(StandardCharsets.UTF_8));
  }

  private static String stem(LiveInquiry<?> inquiry) {
    return inquiry.model().title().replaceFirst("(?i)(?<=.)\\.[^.]+(\\.(gz|xz|lzma))?$", "");
  }

  void send(Context response) {
    String encoded =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    response
        .header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded)
        .contentType(type)
        .result(content);
  }
}
