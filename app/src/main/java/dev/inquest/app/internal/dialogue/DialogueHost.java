package dev.inquest.app.internal.dialogue;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Answer;
import dev.inquest.workflow.internal.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a dialogue needs from the command that holds it. */
public interface DialogueHost<S> {
  /** Is told of each question before it is put. */
  void asking(Result<?> question);

  /** Is told of every change to the answers, before any work on it. */
  void changed(List<Answer<S>> answers);

  /** Is told which answers are outvoted, each time that they are weighed. */
  void weighed(IndexSet outvoted);

  /** Returns the file that holds the suspects. */
  Path model();

  void warn(String warning);

  /** Reads the model again, for the dialogue that follows this one. If it throws, none follows. */
  void reload();

  /** Does the same with a symptom accepted, or no longer. */
  void accept(String name, boolean meant);

  /** Tells whether this dialogue follows a reload, or has an acceptance that can be taken back. */
  boolean reloaded();

  /** Tells whether Ctrl-C stopped the last wait. */
  boolean interrupted();

  /** Tells a person, who is shown the ending and may go on from it, from a program. */
  boolean converses();

  /**
   * Writes the model without the diagnosis, and tells whether it did.
   *
   * @param file as the user typed it; empty to have one chosen
   */
  boolean repair(IndexSet diagnosis, Map<String, List<S>> replacements, String file);
}
