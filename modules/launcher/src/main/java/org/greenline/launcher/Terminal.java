package org.greenline.launcher;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/**
 * The terminal. What the application says through {@code greenline.operator} during the start is held back until the
 * address has been printed; later notices are printed as they come. None reaches the log file, since some are passwords.
 */
final class Terminal extends Handler {

    private final Formatter words = new SimpleFormatter();
    private final List<LogRecord> held = new ArrayList<>();
    private final PrintStream out;
    private final PrintStream err;
    private boolean holding = true;
    private boolean ending;

    Terminal(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    void tell(String line) {
        out.println(line);
    }

    /** Says why the process ends. Only the first reason counts: a stop during the start also makes the start fail. */
    synchronized void tellLast(String line) {
        if (!ending) {
            ending = true;
            err.println(line);
        }
    }

    /** The first reason the application itself gave for not starting. */
    synchronized Optional<String> refusal() {
        return held.stream()
                .filter(notice -> notice.getLevel().equals(Level.SEVERE))
                .findFirst()
                .map(notice -> words.formatMessage(notice).replaceAll("\\s*\\R\\s*", " "));
    }

    synchronized void releaseNotices() {
        holding = false;
        held.forEach(this::publish);
        held.clear();
    }

    @Override
    public synchronized void publish(LogRecord notice) {
        if (holding) {
            held.add(notice);
        } else {
            tell(words.formatMessage(notice));
        }
    }

    @Override
    public void flush() {
        out.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
