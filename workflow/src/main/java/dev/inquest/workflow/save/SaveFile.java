package dev.inquest.workflow.save;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.workflow.internal.files.WholeFile;
import dev.inquest.workflow.internal.save.SavedInquiry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps an inquiry's answers in a file that is whole at every moment. To resume, give each of
 * {@link #answers} to {@link Inquiry#add}. Answers are matched to the problem by content, so they
 * outlast edits of the model. For one thread at a time, except where a method says otherwise.
 */
public final class SaveFile<S> {
  private static final long LARGEST = 256L << 20;

  private final Path path;
  private volatile SavedInquiry<S> saved;
  private volatile byte[] known;
  private boolean carried;

  private SaveFile(Path path, Dpi<S> dpi) {
    this.path = path;
    known = content();
    saved =
        known.length == 0
            ? new SavedInquiry<>(dpi)
            : SavedInquiry.read(dpi, known, path.toString());
  }

  /**
   * Reads the file. One that is missing or empty is written at once, so that a place that cannot be
   * written costs no answer.
   *
   * @throws InputException if it cannot be read, understood or written
   */
  public static <S> SaveFile<S> open(Path path, Dpi<S> dpi) {
    SaveFile<S> file = new SaveFile<>(path, dpi);
    if (file.known.length == 0) {
      file.save(List.of());
    }
    return file;
  }

  public Path path() {
    return path;
  }

  /** Returns what was last read or written. Any thread may ask. */
  public byte[] bytes() {
    return known.clone();
  }

  /** Returns the answers that apply to the problem, oldest first. */
  public List<Answer<S>> answers() {
    return saved.answers();
  }

  /** Returns the subjects whose symptoms are accepted, for {@code LoadedModel.withAccepted}. */
  public List<String> accepted() {
    return saved.accepted();
  }

  /** Returns a warning for each saved answer that no longer applies. It stays in the file. */
  public List<String> setAside() {
    return saved.setAside();
  }

  /**
   * Replaces the file's answers, and returns when they are on the disk.
   *
   * @throws InputException if that fails; the file is then as it was
   */
  public void save(List<Answer<S>> answers) {
    save(answers, IndexSet.EMPTY);
  }

  /** Like {@link #save(List)}, and drops the answers at these positions in {@link #setAside}. */
  public synchronized void save(List<Answer<S>> answers, IndexSet withdrawn) {
    SavedInquiry<S> next = saved.without(withdrawn);
    write(next.write(answers));
    saved = next;
    carried = false;
  }

  /**
   * Returns this file for an edited problem. Unlike {@link #open}, it keeps the answers about
   * sentences that the edit took out: what was denied must still not follow, and what was affirmed
   * still holds. The file is rewritten to say so. It then accepts what the edited problem does. Go
   * on with only one of the two.
   *
   * @throws InputException if that fails; the file is then as it was
   */
  public synchronized SaveFile<S> carriedTo(Dpi<S> edited) {
    write(saved.carriedTo(edited));
    carried = true;
    return new SaveFile<>(path, edited);
  }

  private void write(byte[] content) {
    if (!Arrays.equals(content(), known) && Files.exists(path)) {
      throw error(
          "another program has changed this file, so the last reply was not saved",
          "Run one inquiry at a time on it. Start again to go on from what it holds now.");
    }
    try {
      WholeFile.write(path, content, true);
    } catch (IOException e) {
      throw error(
          "the inquiry cannot be saved: " + WholeFile.reason(e),
          (known.length == 0 ? "" : "The file is whole, and holds all but the last reply. ")
              + "Make sure that its folder exists, may be written and has room, then start again.");
    }
    known = content;
  }

  /** Returns the chance of a slip under which the answers were given; 0 if none was allowed for. */
  public double slips() {
    return saved.slips();
  }

  /** Saves as {@link #save(List)} does, with another {@linkplain #slips chance of a slip}. */
  public synchronized void save(List<Answer<S>> answers, double slips) {
    double before = saved.slips();
    saved.setSlips(slips);
    try {
      save(answers);
    } catch (InputException e) {
      saved.setSlips(before);
      throw e;
    }
  }

  /**
   * Notes which of the saved answers are outvoted, so that they are no regression tests. It does
   * nothing if other answers are saved by now. Any thread may call it.
   *
   * @param outvoted as {@link Inquiry#setAside} gives them
   */
  public synchronized void noteOutvoted(List<Answer<S>> answers, IndexSet outvoted) {
    try {
      // The old inquiry may finish weighing while its successor starts, whose file this is now.
      if (!carried && saved.weigh(answers, outvoted.stream().mapToObj(i -> i + 1).toList())) {
        save(answers);
      }
    } catch (InputException expected) {
      // No answer is lost, and the next one that cannot be saved is reported.
    }
  }

  private byte[] content() {
    try {
      if (!Files.exists(path)) {
        return new byte[0];
      }
      if (!Files.isRegularFile(path) || Files.size(path) > LARGEST) {
        throw error("this is no saved inquiry", "Name a new file, or one that Inquest has saved.");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw error(
          "the saved inquiry cannot be read: " + WholeFile.reason(e),
          "Check its permissions, or name another file.");
    }
  }

  private InputException error(String problem, String remedy) {
    return new InputException(Source.of(path.toString()), problem, remedy);
  }
}
