package dev.inquest.workflow.live;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tasks that are still to do. They take turns, so a hard one starves no other. Thread-safe. */
final class Agenda {
  private static final Duration FIRST_TURN = Duration.ofMillis(300);
  private static final int GROWTH = 4;
  private static final Duration LAST_TURN = Duration.ofSeconds(15);

  /** A task, and how long it may run if it takes turns. */
  record Turn(Task task, Duration length) {}

  private final Deque<Turn> waiting = new ArrayDeque<>();
  private final List<Turn> shelved = new ArrayList<>();
  private final Set<String> barred = new HashSet<>();

  synchronized void add(Task task) {
    if (!barred.contains(task.part())) {
      waiting.addLast(new Turn(task, FIRST_TURN));
    }
  }

  /** Refuses further tasks for a part that has failed, as each failure stops all other tasks. */
  synchronized void bar(String part) {
    barred.add(part);
  }

  synchronized void drop(String part) {
    waiting.removeIf(turn -> turn.task().part().equals(part));
    shelved.removeIf(turn -> turn.task().part().equals(part));
  }

  synchronized void addFirst(Task task) {
    waiting.addFirst(new Turn(task, FIRST_TURN));
  }

  /** Returns the turn that is next or under way. */
  synchronized Optional<Turn> peek() {
    return Optional.ofNullable(waiting.peekFirst());
  }

  synchronized void finish(Turn turn) {
    waiting.remove(turn);
  }

  /** Gives a task whose time ran out a longer turn later, or shelves it. */
  synchronized void postpone(Turn turn) {
    finish(turn);
    Task.Pace pace = turn.task().pace();
    boolean enough =
        pace == Task.Pace.URGENT
            || (pace == Task.Pace.FOR_A_WHILE && turn.length().compareTo(LAST_TURN) >= 0);
    (enough ? shelved : waiting).add(new Turn(turn.task(), turn.length().multipliedBy(GROWTH)));
  }

  synchronized void shelveAll() {
    shelved.addAll(waiting);
    waiting.clear();
  }

  synchronized void resume() {
    waiting.addAll(shelved);
    shelved.clear();
  }

  /** Tells whether something that the user would see is shelved. */
  synchronized boolean isStopped() {
    return shelved.stream().anyMatch(turn -> !turn.task().part().isEmpty());
  }

  synchronized void clear() {
    waiting.clear();
    shelved.clear();
  }
}
