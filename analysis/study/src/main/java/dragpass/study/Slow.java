package dragpass.study;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.files.Progress;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A result that takes seconds. The command line and exports wait for it. The window, whose subjects carry a {@link
 * Runner} as their progress, gets the last one at once and asks again when the new one is there.
 *
 * @param latest empty until the first is done
 * @param current whether it belongs to the session that was asked about
 */
@Internal
public record Slow<T>(Optional<T> latest, boolean current) {
    /** Does work out of the way. */
    public interface Runner extends Progress {
        /** Starts the work unless that with this key is under way, and cancels any other in its slot. */
        void start(String slot, Object key, Consumer<Progress> work);
    }

    public Optional<T> ifCurrent() {
        return latest.filter(value -> current);
    }

    private record Made<T>(Object key, @Nullable T value, String failure) {}

    /**
     * As {@link Memo#get}.
     *
     * @throws InputException if the work for this key threw one
     */
    public static <T> Slow<T> get(Subject subject, String slot, Object key, Function<Subject, T> work) {
        AtomicReference<@Nullable Made<T>> kept;
        synchronized (subject.memo()) {
            kept = subject.memo().get(slot, slot, AtomicReference::new);
        }
        Made<T> made = kept.get();
        if (made == null || !made.key().equals(key)) {
            if (subject.progress() instanceof Runner runner) {
                runner.start(
                        slot,
                        key,
                        progress -> kept.set(
                                make(key, work, new Subject(subject.workbook(), subject.session(), progress))));
                return new Slow<>(Optional.ofNullable(made).map(Made::value), false);
            }
            made = make(key, work, subject);
            kept.set(made);
        }
        if (made.value() == null) {
            throw new InputException(made.failure());
        }
        return new Slow<>(Optional.of(made.value()), true);
    }

    private static <T> Made<T> make(Object key, Function<Subject, T> work, Subject subject) {
        try {
            return new Made<>(key, work.apply(subject), "");
        } catch (InputException failure) {
            return new Made<>(key, null, String.valueOf(failure.getMessage()));
        }
    }
}
