package org.greenline.access.edits;

import java.io.Serializable;
import org.greenline.kernel.Conflict;

/** A form was saved after someone else had changed what it showed. */
public final class StaleSave extends Conflict {
    private static final long serialVersionUID = 1L;

    private final AsShown<?> now;

    StaleSave(String message, AsShown<?> now) {
        super(message);
        this.now = now;
    }

    /** The state that the message tells of, in place of the one that was refused. */
    public <E extends Serializable> AsShown<E> inPlaceOf(AsShown<E> refused) {
        @SuppressWarnings("unchecked") // The class of an E.
        Class<E> type = (Class<E>) refused.entry().getClass();
        return new AsShown<>(type.cast(now.entry()), now.facts());
    }
}
