package org.greenline.launcher;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;

/** Remembers the deepest cause of the first error in the log. Payara logs a failed deployment and carries on. */
final class FirstFailure extends Handler {

    private final AtomicReference<Throwable> first = new AtomicReference<>();

    /** The first line of that cause's message. */
    Optional<String> cause() {
        return Optional.ofNullable(first.get())
                .map(FirstFailure::deepest)
                .map(Throwable::getMessage)
                .flatMap(message -> message.lines().findFirst());
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getLevel().equals(Level.SEVERE) && entry.getThrown() != null) {
            first.compareAndSet(null, entry.getThrown());
        }
    }

    @Override
    public void flush() {
        // Nothing is written.
    }

    @Override
    public void close() {
        // Nothing is held open.
    }

    private static Throwable deepest(Throwable failure) {
        return failure.getCause() == null ? failure : deepest(failure.getCause());
    }
}
