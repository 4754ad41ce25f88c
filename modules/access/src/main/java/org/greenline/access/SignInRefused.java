package org.greenline.access;

import jakarta.ejb.ApplicationException;
import java.time.Duration;

/** A password was not accepted. The message never tells an unknown or disabled account from a wrong password. */
@ApplicationException(rollback = true)
public final class SignInRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why not. */
    public enum Reason {
        WRONG,
        THROTTLED,
        ONE_TIME_PASSWORD
    }

    private final Reason reason;
    private final long secondsToWait;

    private SignInRefused(Reason reason, long secondsToWait, String message) {
        super(message, null, false, false);
        this.reason = reason;
        this.secondsToWait = secondsToWait;
    }

    public static SignInRefused wrong() {
        return new SignInRefused(Reason.WRONG, 0, "The user name or password is wrong.");
    }

    public static SignInRefused throttled(Duration wait) {
        long seconds = wait.plusMillis(999).toSeconds();
        String span = seconds > 90 ? (seconds + 59) / 60 + " minutes" : Math.max(seconds, 2) + " seconds";
        return new SignInRefused(Reason.THROTTLED, seconds, "Too many failed attempts. Try again in " + span + ".");
    }

    static SignInRefused oneTimePassword() {
        return new SignInRefused(
                Reason.ONE_TIME_PASSWORD,
                0,
                "This is a one-time password. Sign in at the console and choose a new one, then ask for a token.");
    }

    public Reason reason() {
        return reason;
    }

    public long secondsToWait() {
        return secondsToWait;
    }
}
