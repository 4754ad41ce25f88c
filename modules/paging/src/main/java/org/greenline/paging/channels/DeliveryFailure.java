package org.greenline.paging.channels;

import java.time.Duration;

/** An attempt failed. The message says why, in words for a dispatcher. */
public final class DeliveryFailure extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int LIMIT = 400;

    private final boolean lasting;
    private final Duration retryAfter;
    private final boolean inDoubt;

    private DeliveryFailure(String problem, boolean lasting, Duration retryAfter, boolean inDoubt) {
        super(sentence(problem), null, false, false);
        this.lasting = lasting;
        this.retryAfter = retryAfter;
        this.inDoubt = inDoubt;
    }

    private static String sentence(String problem) {
        String line = PageText.clip(PageText.oneLine(problem), LIMIT);
        return line.endsWith(".") ? line : line + ".";
    }

    /** Trying again would get the same answer, until someone mends the cause. */
    public static DeliveryFailure permanent(String problem) {
        return new DeliveryFailure(problem, true, Duration.ZERO, false);
    }

    public static DeliveryFailure temporary(String problem) {
        return temporary(problem, Duration.ZERO);
    }

    public static DeliveryFailure temporary(String problem, Duration retryAfter) {
        return new DeliveryFailure(problem, false, retryAfter, false);
    }

    /** The same failure, where the server gave no verdict on a page that it may have had. */
    DeliveryFailure leavingDoubt() {
        return new DeliveryFailure(problem(), lasting, retryAfter, true);
    }

    public boolean isInDoubt() {
        return inDoubt;
    }

    public String problem() {
        return String.valueOf(getMessage());
    }

    public boolean isPermanent() {
        return lasting;
    }

    /** How long the server asked to be left alone; zero if it did not. */
    public Duration retryAfter() {
        return retryAfter;
    }
}
