package org.greenline.kernel;

/** The caller's role may give the command, but not for this thing: a liaison acts for one agency alone. */
public final class NotAllowed extends Refusal {
    private static final long serialVersionUID = 1L;

    public NotAllowed(String message) {
        super(message);
    }
}
