package dev.inquest.app.internal.cli;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams of one run, in UTF-8 whatever the locale.
 *
 * @param bytes what lies under {@code out}, for content in an encoding of its own
 * @param terminal whether a person types the input and sees the output
 * @param errorTerminal whether a person sees standard error
 */
public record Streams(
    BufferedReader in,
    PrintWriter out,
    OutputStream bytes,
    PrintWriter err,
    boolean terminal,
    boolean errorTerminal) {
  public static Streams of(InputStream in, OutputStream out, OutputStream err) {
    return new Streams(
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)),
        writer(out, false),
        out,
        writer(err, true),
        false,
        false);
  }

  public Streams on(boolean terminal, boolean errorTerminal) {
    return new Streams(in, out, bytes, err, terminal, errorTerminal);
  }

  private static PrintWriter writer(OutputStream stream, boolean flushLines) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), flushLines);
  }
}
