package org.greenline.paging.channels;

import java.time.Duration;

/** An attempt failed. The message says why, in words for a dispatcher. */
public final class Undelivered extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int LIMIT = 400;

    private final boolean lasting;
    private final Duration retryAfter;

    private Undelivered(String problem, boolean lasting, Duration retryAfter) {
        super(sentence(problem), null, false, false);
        this.lasting = lasting;
        this.retryAfter = retryAfter;
    }

    private static String sentence(String problem) {
        String line = Wording.clip(Wording.oneLine(problem), LIMIT);
        return line.endsWith(".") ? line : line + ".";
    }

    /** Trying again would get the same answer, until someone mends the cause. */
    public static Undelivered forGood(String problem) {
        return new Undelivered(problem, true, Duration.ZERO);
    }

    public static Undelivered forNow(String problem) {
        return forNow(problem, Duration.ZERO);
    }

    public static Undelivered forNow(String problem, Duration retryAfter) {
        return new Undelivered(problem, false, retryAfter);
    }

    public String problem() {
        return String.valueOf(getMessage());
    }

    public boolean lasting() {
        return lasting;
    }

    /** How long the server asked to be left alone; zero if it did not. */
    public Duration retryAfter() {
        return retryAfter;
    }
}
