package org.perceptlab.gui.running;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.perceptlab.gui.common.Workers;
import org.perceptlab.gui.running.Status.Stage;
import org.perceptlab.lab.InputException;
import org.perceptlab.lab.Numbers;
import org.perceptlab.lab.Result;
import org.perceptlab.lab.Run;
import org.perceptlab.lab.Settings;

/**
 * Keeps one experiment's picture in step with its settings. The latest settings win, a replaced run shows nothing more,
 * and the last picture stays until there is a new one. All methods are for the window's thread.
 */
public final class LiveRun {
    /** During a drag a run may take this long to show something, or a steady hand would never see a picture. */
    private static final Duration GRACE = Duration.millis(120);

    private final Executor computer = Workers.serial("run");
    private final Executor painter = Workers.serial("figures");
    private final PauseTransition grace = new PauseTransition(GRACE);
    private final ReadOnlyObjectWrapper<@Nullable Picture> picture = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>(Status.of(Stage.WAITING, ""));
    private @Nullable Job job;
    private @Nullable Settings next;

    public LiveRun() {
        grace.setOnFinished(event -> startNext());
    }

    public ReadOnlyObjectProperty<@Nullable Picture> picture() {
        return picture.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Status> status() {
        return status.getReadOnlyProperty();
    }

    /** Whether these settings need no new run. */
    public boolean serves(Settings settings) {
        if (job == null) {
            return false;
        }
        // With no result there is no last stage to redo.
        boolean barren = job.latest == null && stage() != Stage.RUNNING;
        return barren ? job.wanted.equals(settings) : job.wanted.sharesRunWith(settings);
    }

    /** The picture of a run that came to its end under these settings. */
    public Optional<Picture> finished(Settings settings) {
        return Optional.ofNullable(picture.get()).filter(shown -> serves(settings) && stage() == Stage.FINISHED);
    }

    /** Runs these settings, or redoes only the last stage where that is enough. */
    public void follow(Settings settings, boolean dragging) {
        next = null;
        Job present = job;
        if (present != null && serves(settings)) {
            present.want(settings);
        } else if (dragging && present != null && !present.answered && present.age() < GRACE.toSeconds()) {
            next = settings;
            grace.playFrom(Duration.seconds(present.age()));
        } else {
            start(settings);
        }
    }

    public void start(Settings settings) {
        abandon();
        Job started = new Job(settings);
        job = started;
        status.set(Status.of(Stage.RUNNING, "Starting"));
        computer.execute(started::compute);
    }

    /** Ends the run and keeps what it has shown. */
    public void stop() {
        if (job != null && stage() == Stage.RUNNING) {
            next = null;
            job.run.cancel();
            if (job.latest == null) {
                // What is on show belongs to other settings.
                picture.set(null);
            }
            status.set(Status.of(Stage.STOPPED, "Stopped after " + Numbers.duration(job.age())));
        }
    }

    /** Ends the run and drops its picture. */
    public void clear() {
        abandon();
        picture.set(null);
        status.set(Status.of(Stage.WAITING, ""));
    }

    private Stage stage() {
        return status.get().stage();
    }

    private void abandon() {
        grace.stop();
        next = null;
        if (job != null) {
            job.run.cancel();
            job = null;
        }
    }

    private void startNext() {
        if (next != null) {
            start(next);
        }
    }

    /** A result, with the seconds that it took if it is the final one and NaN otherwise. */
    private record Outcome(Result result, double seconds) {}

    private final class Job {
        private final Run run = Run.onAllCores();
        private final long start = System.nanoTime();
        private final AtomicBoolean painting = new AtomicBoolean();
        private volatile Settings wanted;
        private volatile @Nullable Outcome latest;
        private boolean answered;

        Job(Settings settings) {
            wanted = settings;
        }

        double age() {
            return (System.nanoTime() - start) / 1e9;
        }

        void want(Settings settings) {
            if (!settings.equals(wanted)) {
                wanted = settings;
                paint();
            }
        }

        void compute() {
            guarded(() -> {
                Run watched = run.streamingTo(result -> offer(new Outcome(result, Double.NaN)))
                        .reportingTo(progress -> onWindow(() -> show(progress)));
                Result result = wanted.run(watched);
                offer(new Outcome(result, age()));
            });
        }

        private void offer(Outcome outcome) {
            latest = outcome;
            paint();
        }

        /** One picture is under way at a time, so a slow window skips results and never queues them. */
        private void paint() {
            if (latest != null && painting.compareAndSet(false, true)) {
                painter.execute(() -> {
                    Outcome outcome = Objects.requireNonNull(latest);
                    Settings settings = wanted;
                    boolean painted = guarded(() -> {
                        Picture built = Picture.of(outcome.result().redoLastStage(settings));
                        onWindow(() -> show(built, outcome.seconds()));
                    });
                    onWindow(() -> {
                        painting.set(false);
                        if (!settings.equals(wanted) || (painted && !outcome.equals(latest))) {
                            paint();
                        }
                    });
                });
            }
        }

        private void show(Picture built, double seconds) {
            picture.set(built);
            if (!Double.isNaN(seconds)) {
                status.set(Status.of(Stage.FINISHED, "Finished in " + Numbers.duration(seconds)));
            }
            answer();
        }

        private void show(Run.Progress progress) {
            if (stage() == Stage.RUNNING) {
                status.set(new Status(Stage.RUNNING, progress.fraction(), progress.withTimeLeft(0, age())));
            }
        }

        private void answer() {
            answered = true;
            startNext();
        }

        private boolean guarded(Runnable work) {
            try {
                work.run();
                return true;
            } catch (CancellationException e) {
                // Stopped or replaced: the window knows already.
            } catch (InputException e) {
                refuse(String.valueOf(e.getMessage()));
            } catch (OutOfMemoryError e) {
                refuse("These settings need more memory than there is. Lower the largest of them.");
            } catch (RuntimeException | Error e) {
                refuse("This run ended in an unexpected error. Change a setting to try again.");
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
            return false;
        }

        private void refuse(String reason) {
            onWindow(() -> {
                status.set(Status.of(Stage.REFUSED, reason));
                answer();
            });
        }

        private void onWindow(Runnable action) {
            Platform.runLater(() -> {
                if (equals(job)) {
                    action.run();
                }
            });
        }
    }
}
