package org.greenline.kernel;

/** The thing that a command or a link names does not exist. */
public final class NotFound extends Refusal {
    private static final long serialVersionUID = 1L;

    public NotFound(String message) {
        super(message);
    }
}
