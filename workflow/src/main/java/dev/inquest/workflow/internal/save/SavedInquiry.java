package dev.inquest.workflow.internal.save;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Option;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.internal.input.AcceptedNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answers of one inquiry as the bytes of a save file. It touches no file. */
public final class SavedInquiry<S> {
  /** A stored answer, with what it means in this problem if it applies. */
  private record Slot<S>(Saved.Entry stored, @Nullable Answer<S> answer) {}

  private final String logic;
  private final AnswerBinding<S> binding;
  private final List<Slot<S>> slots = new ArrayList<>();
  private final List<String> setAside = new ArrayList<>();
  private final Set<String> accepted = new LinkedHashSet<>();
  private double slips;
  private @Nullable List<Integer> outvoted;

  /** Starts with no answer. The problem is the one that was loaded, without any answers. */
  public SavedInquiry(Dpi<S> dpi) {
    this(dpi.logic(), new AnswerBinding<>(dpi));
    accepted.addAll(dpi.accepted());
  }

  private SavedInquiry(String logic, AnswerBinding<S> binding) {
    this.logic = logic;
    this.binding = binding;
  }

  /**
   * Reads a save file's content.
   *
   * @param name what errors call the file
   * @throws InputException if it is no save file, damaged, newer, or of another logic
   */
  public static <S> SavedInquiry<S> read(Dpi<S> dpi, byte[] content, String name) {
    Saved saved = saved(dpi, content, name);
    SavedInquiry<S> inquiry = new SavedInquiry<>(dpi);
    inquiry.slips = saved.slips();
    inquiry.accepted.addAll(saved.accepted());
    inquiry.outvoted = saved.outvoted();
    saved.answers().forEach(inquiry::restore);
    return inquiry;
  }

  static Saved saved(Dpi<?> dpi, byte[] content, String name) {
    Saved saved = new SavedReader(name).read(content);
    if (!saved.logic().equals(dpi.logic())) {
      throw new InputException(
          Source.of(name),
          "this inquiry is about a model in the logic '"
              + saved.logic()
              + "', not '"
              + dpi.logic()
              + "'",
          "It was left as it is. Give the model that it belongs to, or name another file.");
    }
    return saved;
  }

  private void restore(Saved.Entry entry) {
    try {
      slots.add(new Slot<>(entry, binding.restore(entry)));
    } catch (AnswerBinding.Missing e) {
      slots.add(new Slot<>(entry, null));
      setAside.add(
          "Saved answer "
              + slots.size()
              + " ("
              + EnumWords.of(entry.kind())
              + ") does not apply: "
              + e.getMessage()
              + ". It stays in the file in case the input changes back, and has no number in the"
              + " dialogue. To hold the changed model to the answers, give the file with "
              + Option.mention("tests")
              + ".");
    }
  }

  /** Returns the subjects that the problem accepts, and then those that only the file does. */
  public List<String> accepted() {
    return List.copyOf(accepted);
  }

  public double slips() {
    return slips;
  }

  public void setSlips(double chance) {
    slips = chance;
  }

  /** Notes which answers are outvoted if these are all of the file's, and tells if that is news. */
  public boolean weigh(List<Answer<S>> answers, List<Integer> numbers) {
    boolean news = setAside.isEmpty() && answers.equals(answers()) && !numbers.equals(outvoted);
    outvoted = news ? numbers : outvoted;
    return news;
  }

  /** Returns the answers that apply, oldest first, for {@link Inquiry#add}. */
  public List<Answer<S>> answers() {
    return slots.stream().flatMap(slot -> Stream.ofNullable(slot.answer())).toList();
  }

  /** Says, for each answer that was read and does not apply, which it is and why. */
  public List<String> setAside() {
    return List.copyOf(setAside);
  }

  /** Returns a copy that lacks the answers at these positions in {@link #setAside}. */
  public SavedInquiry<S> without(IndexSet positions) {
    SavedInquiry<S> rest = new SavedInquiry<>(logic, binding);
    rest.slips = slips;
    rest.accepted.addAll(accepted);
    rest.outvoted = positions.isEmpty() ? outvoted : null;
    int position = 0;
    for (Slot<S> slot : slots) {
      if (slot.answer() != null) {
        rest.slots.add(slot);
        continue;
      }
      if (!positions.contains(position)) {
        rest.slots.add(slot);
        rest.setAside.add(setAside.get(position));
      }
      position++;
    }
    return rest;
  }

  /** Returns the content for these answers. Those that were set aside keep their places. */
  public byte[] write(List<Answer<S>> answers) {
    List<Slot<S>> kept = new ArrayList<>();
    int next = 0;
    for (Slot<S> slot : slots) {
      if (slot.answer() == null) {
        kept.add(slot);
      } else if (next < answers.size() && answers.get(next).equals(slot.answer())) {
        kept.add(slot);
        next++;
      }
    }
    answers
        .subList(next, answers.size())
        .forEach(answer -> kept.add(new Slot<>(binding.store(answer), answer)));
    outvoted = kept.equals(slots) && slips > 0 ? outvoted : null;
    slots.clear();
    slots.addAll(kept);
    return SavedWriter.write(
        new Saved(logic, slips, outvoted, accepted(), slots.stream().map(Slot::stored).toList()));
  }

  /**
   * Returns the content in which the answers that apply now, as last written, apply to an edited
   * problem too. Those that were set aside stay as they are.
   */
  public byte[] carriedTo(Dpi<S> edited) {
    AnswerBinding<S> next = new AnswerBinding<>(edited);
    List<Saved.Entry> entries = new ArrayList<>();
    for (Slot<S> slot : slots) {
      entries.addAll(
          slot.answer() == null ? List.of(slot.stored()) : next.carry(slot.stored(), binding));
    }
    // A subject that the edit took away stays in the file, as an answer does.
    Stream<String> gone =
        accepted.stream().filter(name -> AcceptedNames.find(edited.syntax(), name).isEmpty());
    return SavedWriter.write(
        new Saved(
            logic, slips, null, Stream.concat(edited.accepted().stream(), gone).toList(), entries));
  }

  /** Tells a save file from other files, by its beginning. */
  public static boolean isOne(String head) {
    return head.stripLeading().startsWith("{") && head.contains('"' + SavedWriter.TYPE + '"');
  }

  /** Tells whether no release could read this content. An empty file holds no answer yet. */
  public static boolean isDamaged(byte[] content) {
    try {
      new SavedReader("").read(content);
      return false;
    } catch (InputException e) {
      return content.length > 0 && !e.problem().startsWith(SavedReader.NEWER);
    }
  }

  /** Counts the answers in a save file, whatever model they are about. */
  public static int count(byte[] content, String name) {
    return new SavedReader(name).read(content).answers().size();
  }
}
