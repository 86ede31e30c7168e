package dev.inquest.app.internal.cli;

import dev.inquest.workflow.internal.result.FailureMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Ends a process that has run out of memory. Other threads and the libraries' caches may keep the
 * heap full, so the report is made beforehand, and giving it takes no memory.
 */
public final class OutOfMemoryExit {
  private final OutputStream out;
  private final OutputStream err;
  private final byte[] result;
  private final byte[] message;
  private final Runtime runtime = Runtime.getRuntime();

  /** Prepares the report for a command line, whose streams have no buffer. */
  public OutOfMemoryExit(List<String> args, OutputStream out, OutputStream err) {
    this.out = out;
    this.err = err;
    ByteArrayOutputStream forOut = new ByteArrayOutputStream();
    ByteArrayOutputStream forErr = new ByteArrayOutputStream();
    Streams streams = Streams.of(InputStream.nullInputStream(), forOut, forErr);
    new Failures(streams, args).unexpected(new OutOfMemoryError());
    streams.out().flush();
    result = forOut.toByteArray();
    message = forErr.toByteArray();
    // Code takes memory when it first runs.
    endIfOutOfMemory(new NoClassDefFoundError(""));
    write(err, new byte[0]);
  }

  /** Returns only if the failure has another cause. */
  public synchronized void endIfOutOfMemory(Throwable failure) {
    if (FailureMessage.isOutOfMemory(failure)) {
      write(err, message);
      write(out, result);
      runtime.halt(ExitCode.UNDECIDED);
    }
  }

  private static void write(OutputStream stream, byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (IOException e) {
      // The exit code still tells.
    }
  }
}
