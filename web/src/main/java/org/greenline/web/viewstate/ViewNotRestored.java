package org.greenline.web.viewstate;

import jakarta.faces.application.ViewExpiredException;

/** The state behind a screen cannot be had. The message tells its user why, and what to do. */
public class ViewNotRestored extends ViewExpiredException {
    private static final String START_AGAIN = ", so nothing was done. Copy what you typed, then reload the screen.";

    private ViewNotRestored(String message) {
        super(message, (String) null);
    }

    static ViewNotRestored expired() {
        return new ViewNotRestored("This screen has expired or was already sent" + START_AGAIN);
    }

    static ViewNotRestored upgraded() {
        return new ViewNotRestored("Greenline has been upgraded since this screen was opened" + START_AGAIN);
    }

    static ViewNotRestored ofAnotherAccount() {
        return new ViewNotRestored("This screen was opened under another account, so nothing was done."
                + " Sign in to that account in another tab, then try again.");
    }
}
