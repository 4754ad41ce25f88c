package org.greenline.web.console;

import java.io.Serializable;
import java.util.function.Consumer;
import org.greenline.access.edits.AsShown;
import org.greenline.access.edits.StaleSave;
import org.greenline.access.edits.ThreeWayMerge;
import org.greenline.kernel.Conflict;

/** The stored row that a form is editing, as its user last saw it. */
public final class OpenRow<E extends Serializable> implements Serializable {
    /** Ends the refusal of a stale save. */
    public static final String REFILLED =
            " The form keeps what you typed, and its other fields are up to date. Check it, then save again.";

    private static final long serialVersionUID = 1L;

    private AsShown<E> shown;

    public OpenRow(AsShown<E> shown) {
        this.shown = shown;
    }

    public E entry() {
        return shown.entry();
    }

    /**
     * After a stale save, the form is refilled with the other person's changes under the user's own, so that saving
     * again undoes none of them unseen.
     */
    public void save(E typed, Consumer<AsShown<E>> desk, Consumer<E> refill) {
        try {
            desk.accept(shown);
        } catch (StaleSave stale) {
            AsShown<E> now = stale.inPlaceOf(shown);
            refill.accept(ThreeWayMerge.of(shown.entry(), typed, now.entry()));
            shown = now;
            throw new Conflict(stale.getMessage() + REFILLED);
        }
    }
}
