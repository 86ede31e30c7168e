package dev.inquest.workflow;

import dev.inquest.core.InputException;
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
  private volatile boolean written;

  CheckedRepair(
      Repair<S> change, Path target, @Nullable Output output, @Nullable String undecided) {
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

  /** Returns the file's content, packed if the target's name says so. */
  public Optional<byte[]> bytes() {
    return Optional.ofNullable(output).map(file -> file.bytes().clone());
  }

  /**
   * Writes the file, whole or not at all, and tells whether there was one to write.
   *
   * @param overwrite whether an existing file may be replaced; an input that was edited since it
   *     was loaded never is
   * @throws InputException if it cannot be written; what lay there is then unchanged
   */
  public boolean write(boolean overwrite) {
    if (output != null) {
      output.beforeWriting().run();
      new OutputFile(target, overwrite).write(output.bytes());
      written = true;
    }
    return written;
  }

  public boolean isWritten() {
    return written;
  }
}
