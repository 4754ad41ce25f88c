package org.greenline.continuity;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value made from the database, which is given out only under the stamp that it was made under. The caller reads
 * the stamp first, in its own transaction, so it gets nothing that any node has outdated.
 *
 * <p>What a transaction makes from its own uncommitted changes needs a stamp that never recurs, as those of {@link
 * Stamps} do not. Under a counter, which a rollback winds back, it must not be put here.
 */
public final class StampedCache<V> {

    private record Stamped<T>(Object stamp, T value) {}

    private volatile @Nullable Stamped<V> held;

    /** One thread loads while the others wait, for what is too much work for every console to do at once. */
    public V get(Object stamp, Supplier<V> loader) {
        return find(stamp).orElseGet(() -> loadInTurn(stamp, loader));
    }

    /** Takes no lock, so threads that miss at the same time each load. */
    public V getWithoutWaiting(Object stamp, Supplier<V> loader) {
        return find(stamp).orElseGet(() -> {
            V value = loader.get();
            put(stamp, value);
            return value;
        });
    }

    public Optional<V> find(Object stamp) {
        return Optional.ofNullable(held).filter(it -> it.stamp().equals(stamp)).map(Stamped::value);
    }

    public void put(Object stamp, V value) {
        held = new Stamped<>(stamp, value);
    }

    /** Whatever its stamp, for a loader that can reuse the parts that have not changed. */
    public Optional<V> lastLoaded() {
        return Optional.ofNullable(held).map(Stamped::value);
    }

    private synchronized V loadInTurn(Object stamp, Supplier<V> loader) {
        return getWithoutWaiting(stamp, loader);
    }
}
