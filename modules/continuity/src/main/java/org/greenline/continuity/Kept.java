package org.greenline.continuity;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something made from the database, and made again only when its stamp has changed. */
public final class Kept<T> {

    private record Stamped<V>(Object stamp, V value) {}

    private volatile @Nullable Stamped<T> kept;

    public T under(Object stamp, Supplier<T> maker) {
        Stamped<T> now = kept;
        return now != null && now.stamp().equals(stamp) ? now.value() : renewed(stamp, maker);
    }

    /** Indexing a county is too much work for every waiting console to do at once. */
    private synchronized T renewed(Object stamp, Supplier<T> maker) {
        Stamped<T> now = kept;
        if (now == null || !now.stamp().equals(stamp)) {
            now = new Stamped<>(stamp, maker.get());
            kept = now;
        }
        return now.value();
    }
}
