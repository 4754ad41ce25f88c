package org.greenline.launcher;

import java.util.Objects;
import java.util.Set;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.stream.Stream;

/**
 * Keeps refusals out of the log file. The server logs each as if it were a fault, though the person has been told, and
 * its words may be a caller's.
 */
public final class RefusalLogFilter implements Filter {

    private static final int DEEPEST_CAUSE = 20;

    /** By name, since the application's classes are not the launcher's. */
    private static final Set<String> REFUSALS = Set.of(
            "org.greenline.kernel.Refusal", "jakarta.ejb.EJBAccessException", "jakarta.ejb.AccessLocalException");

    @Override
    public boolean isLoggable(LogRecord entry) {
        return Stream.iterate(entry.getThrown(), Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .flatMap(cause -> Stream.<Class<?>>iterate(cause.getClass(), Objects::nonNull, Class::getSuperclass))
                .noneMatch(type -> REFUSALS.contains(type.getName()));
    }
}
