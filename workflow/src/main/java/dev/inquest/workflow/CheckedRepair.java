package dev.inquest.workflow;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.files.OutputFile;
import dev.inquest.workflow.internal.files.Packer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Repaired files that are checked but not yet written, or the reason why there are none. */
public final class CheckedRepair<S> {
  /** The files, their packed contents by target, and the check to make just before writing. */
  record Output(List<ChangedFile> files, Map<Path, byte[]> packed, Runnable beforeWriting) {}

  private final Repair<S> change;
  private final Map<String, List<Sentence<S>>> replaced;
  private final Placement placement;
  private final @Nullable Output output;
  private final @Nullable String undecided;
  private boolean unprovedAllowed;
  private volatile boolean written;

  CheckedRepair(
      Repair<S> change,
      Map<String, List<Sentence<S>>> replaced,
      Placement placement,
      @Nullable Output output,
      @Nullable String undecided) {
    this.change = change;
    this.replaced = Collections.unmodifiableMap(replaced);
    this.placement = placement;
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

  /** Returns, by the id of a removed suspect, what takes its place. */
  public Map<String, List<Sentence<S>>> replaced() {
    return replaced;
  }

  /** Returns the file or folder to write, or the input of a repair in place. */
  public Path target() {
    return placement.target();
  }

  /** Tells whether the target is a folder, whose files are made to be copied over the inputs. */
  public boolean isFolder() {
    return placement.kind() == Placement.Kind.FOLDER;
  }

  /** Returns the files that change; none unless {@link #hasFile}. */
  public List<ChangedFile> files() {
    return output == null ? List.of() : output.files();
  }

  /** Returns a name for the {@link #bytes}. */
  public String fileName() {
    return isFolder() || files().size() > 1
        ? target().getFileName() + ".zip"
        : String.valueOf((output == null ? target() : files().get(0).target()).getFileName());
  }

  /** Tells whether there is a file: whether no fault is left in the part that could be checked. */
  public boolean hasFile() {
    return output != null;
  }

  /**
   * Returns the file's content, packed if the target's name says so, or a zip archive of a folder
   * or of several files. It is proved only if the status is OK.
   */
  public Optional<byte[]> bytes() {
    if (output == null) {
      return Optional.empty();
    }
    if (!isFolder() && files().size() == 1) {
      return output.packed().values().stream().findFirst().map(byte[]::clone);
    }
    Path root =
        isFolder()
            ? Placement.absolute(target())
            : Placement.root(target(), files().stream().map(ChangedFile::input).toList());
    Map<Path, byte[]> entries = new LinkedHashMap<>();
    output
        .packed()
        .forEach((path, bytes) -> entries.put(root.relativize(Placement.absolute(path)), bytes));
    return Optional.of(Packer.zip(entries));
  }

  /** Returns this repair with leave to write its file even if only a part could be checked. */
  public CheckedRepair<S> allowingUnproved() {
    CheckedRepair<S> allowed = new CheckedRepair<>(change, replaced, placement, output, undecided);
    allowed.unprovedAllowed = true;
    return allowed;
  }

  /**
   * Writes new files, all of them whole or none.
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
    if (isFolder() || files().size() > 1) {
      new OutputFile(target(), overwrite).write(output.packed());
    } else {
      output.packed().forEach((path, bytes) -> new OutputFile(path, overwrite).write(bytes));
    }
    written = true;
  }

  public boolean isWritten() {
    return written;
  }
}
