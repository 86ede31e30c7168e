package dev.inquest.workflow;

import dev.inquest.core.InputException;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.files.OutputFile;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A repaired file that is checked but not yet written, or the reason why there is none. */
public final class CheckedRepair<S> {
  /** The packed content, and the check to make just before it is written. */
  @SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never changed or compared.
  record Output(byte[] bytes, Runnable beforeWriting) {}

  private final Repair<S> change;
  private final Path target;
  private final @Nullable Output output;
  private final @Nullable String undecided;
  private final boolean unprovedAllowed;
  private volatile boolean written;

  CheckedRepair(
      Repair<S> change, Path target, @Nullable Output output, @Nullable String undecided) {
    this(change, target, output, undecided, false);
  }

  private CheckedRepair(
      Repair<S> change,
      Path target,
      @Nullable Output output,
      @Nullable String undecided,
      boolean unprovedAllowed) {
    this.unprovedAllowed = unprovedAllowed;
    this.change = change;
    this.target = target;
    this.output = output;
    this.undecided = undecided;
  }

  /** Returns OK only if the whole result is proved to have no fault, and FAULTY if one is left. */
  public Status status() {
    return undecided != null ? Status.UNDECIDED : output != null ? Status.OK : Status.FAULTY;
  }

  /** Says why the status is UNDECIDED. */
  public Optional<String> undecided() {
    return Optional.ofNullable(undecided);
  }

  /** Returns what is removed and added, and a solution of the result where its logic has one. */
  public Repair<S> change() {
    return change;
  }

  public Path target() {
    return target;
  }

  /** Tells whether there is a file: whether no fault is left in the part that could be checked. */
  public boolean hasFile() {
    return output != null;
  }

  /**
   * Returns the file's content, packed if the target's name says so. It is proved only if the
   * status is OK.
   */
  public Optional<byte[]> bytes() {
    return Optional.ofNullable(output).map(file -> file.bytes().clone());
  }

  /** Returns this repair with leave to write its file even if only a part could be checked. */
  public CheckedRepair<S> allowingUnproved() {
    return new CheckedRepair<>(change, target, output, undecided, true);
  }

  /**
   * Writes a new file, whole or not at all.
   *
   * @throws UndecidedException if the status is UNDECIDED, unless there is a file and {@link
   *     #allowingUnproved} was used
   * @throws IllegalStateException if the status is FAULTY
   * @throws InputException if the file exists or cannot be written
   */
  public void write() {
    write(false);
  }

  /** Like {@link #write}, but replaces a file, unless it is an input that was edited meanwhile. */
  public void overwrite() {
    write(true);
  }

  private void write(boolean overwrite) {
    if (undecided != null && (output == null || !unprovedAllowed)) {
      throw new UndecidedException("The repair is not proved, so nothing is written. " + undecided);
    }
    if (output == null) {
      throw new IllegalStateException("a fault is left, so there is no file to write");
    }
    output.beforeWriting().run();
    new OutputFile(target, overwrite).write(output.bytes());
    written = true;
  }

  public boolean isWritten() {
    return written;
  }
}
