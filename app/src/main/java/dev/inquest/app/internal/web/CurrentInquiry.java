package dev.inquest.app.internal.web;

import dev.inquest.app.internal.upload.FileRoles;
import dev.inquest.app.internal.upload.Upload;
import dev.inquest.app.internal.upload.UploadStore;
import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.reload.Reload;
import dev.inquest.workflow.live.Activity;
import dev.inquest.workflow.live.LiveInquiry;
import dev.inquest.workflow.save.SaveFile;
import dev.inquest.workflow.timeout.Timeouts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds the one inquiry of a server, and replaces it once another has been read. Thread-safe. */
final class CurrentInquiry implements AutoCloseable {
  /** An upload that is being read. */
  private record Loading(long start, AtomicBoolean cancelled) {}

  /** The model of the command line, and its save file. */
  private record Given(LoadedModel<?> model, Path save) {}

  private final LiveInquiry.Setup setup;
  private final Runnable changed;
  private final FileRoles roles;
  private final UploadStore store;
  private final AtomicReference<@Nullable Loading> loading = new AtomicReference<>();
  private volatile @Nullable LiveInquiry<?> current;
  private volatile @Nullable Given given;
  private volatile @Nullable NameCompleter names;
  private volatile @Nullable FileState file;
  private volatile boolean closed;

  CurrentInquiry(LiveInquiry.Setup setup, Runnable changed, FileRoles roles, UploadStore store) {
    this.setup = setup.withListener(changed);
    this.changed = changed;
    this.roles = roles;
    this.store = store;
  }

  Optional<LiveInquiry<?>> current() {
    return Optional.ofNullable(current);
  }

  LiveInquiry<?> inquiry() {
    return current().orElseThrow(() -> ApiError.conflict("no inquiry has been started"));
  }

  NameCompleter names() {
    var unused = inquiry();
    return Objects.requireNonNull(names);
  }

  /** Changes the answers. The lock keeps {@link #open} from reading their file meanwhile. */
  synchronized void edit(Consumer<LiveInquiry<?>> change) {
    change.accept(inquiry());
  }

  /** Opens the model of the command line, which {@link #reopenGiven} can come back to. */
  void openGiven(LoadedModel<?> model, Path save) {
    open(model, save);
    given = new Given(model, save);
  }

  Optional<String> givenTitle() {
    return Optional.ofNullable(given).map(named -> named.model().title());
  }

  /** Takes the model of the command line after an edit, also while another inquiry is shown. */
  synchronized void reloadGiven(LoadedModel<?> edited) {
    Given old = Objects.requireNonNull(given);
    if (showsGiven()) {
      NameCompleter completer = new NameCompleter(edited.dpi());
      current = inquiry().reloaded(edited);
      names = completer;
    } else {
      carry(old.model(), edited, old.save());
    }
    given = new Given(edited, old.save());
  }

  private static <S> void carry(LoadedModel<S> old, LoadedModel<?> edited, Path save) {
    SaveFile<S> file = SaveFile.open(save, old.dpi());
    var unused = file.carriedTo(Reload.successor(old, edited).withAccepted(file.accepted()).dpi());
  }

  synchronized void accept(long revision, String name, boolean meant) {
    current = inquiry().accepting(revision, name, meant);
    changed.run();
  }

  private boolean showsGiven() {
    Given named = given;
    return named != null && current().filter(i -> i.savePath().equals(named.save())).isPresent();
  }

  void showFile(@Nullable FileState state) {
    file = state;
    changed.run();
  }

  /** Says why the inquiry is not about its file as that is now. */
  Optional<FileState> file() {
    return Optional.ofNullable(file).filter(state -> showsGiven());
  }

  synchronized void reopenGiven() {
    Given earlier = given;
    if (earlier == null) {
      throw ApiError.conflict("no model was named on the command line");
    }
    open(earlier.model(), earlier.save());
  }

  /** Goes on with a stored upload. */
  void reopen(String id) {
    open(read(store.upload(id)), store.saveFile(id));
  }

  void open(Upload upload) {
    LoadedModel<?> model = read(upload);
    open(model, store.keep(upload, model));
  }

  private synchronized void open(LoadedModel<?> model, Path save) {
    NameCompleter completer = new NameCompleter(model.dpi());
    List<String> damage = store.moveAsideIfDamaged(save).stream().toList();
    LiveInquiry<?> next = new LiveInquiry<>(model.withWarnings(damage), save, setup);
    closeInquiry();
    names = completer;
    current = next;
    changed.run();
  }

  private LoadedModel<?> read(Upload upload) {
    Loading mine = new Loading(System.nanoTime(), new AtomicBoolean());
    if (!loading.compareAndSet(null, mine)) {
      throw ApiError.conflict("other files are being read");
    }
    changed.run();
    try {
      Cancellation stop = () -> closed || mine.cancelled().get();
      return Timeouts.await(() -> roles.load(upload, stop), stop);
    } catch (CancelledException e) {
      throw ApiError.conflict("the reading of the files was cancelled");
    } finally {
      loading.set(null);
      changed.run();
    }
  }

  synchronized void forget(String id) {
    boolean open = current().filter(i -> i.savePath().equals(store.saveFile(id))).isPresent();
    store.forget(id);
    if (open) {
      closeInquiry();
      current = null;
      changed.run();
    }
  }

  Optional<Activity> work() {
    Loading load = loading.get();
    return load == null
        ? current().flatMap(LiveInquiry::activity)
        : Optional.of(
            new Activity(
                "Reading the files", Duration.ofNanos(System.nanoTime() - load.start()), 0, true));
  }

  /** Stops what {@link #work} tells of. */
  void cancel() {
    Loading load = loading.get();
    if (load != null) {
      load.cancelled().set(true);
    } else {
      current().ifPresent(LiveInquiry::cancel);
    }
  }

  /** Waits a moment for a reading to stop, since that may have a compiler to end. */
  @Override
  public void close() {
    closed = true;
    Cancellation late = Cancellation.after(Duration.ofSeconds(1));
    while (loading.get() != null && !late.requested()) {
      LockSupport.parkNanos(10_000_000);
    }
    closeInquiry();
  }

  private void closeInquiry() {

    current().ifPresent(LiveInquiry::close);
  }
}
