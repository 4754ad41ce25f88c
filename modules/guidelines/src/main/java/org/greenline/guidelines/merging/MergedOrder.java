package org.greenline.guidelines.merging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** The order of a list that two sides have changed. */
final class MergedOrder {

    private MergedOrder() {}

    /**
     * Everything that either side has, in our order if we reordered the list, and otherwise in theirs.
     *
     * @param depth in an outline, so that a newcomer parts no item from its parent
     */
    static <T> List<T> of(List<T> base, List<T> ours, List<T> theirs, ToIntFunction<T> depth) {
        boolean weReordered = !shared(base, ours).equals(shared(ours, base));
        List<T> order = new ArrayList<>(weReordered ? ours : theirs);
        int place = 0;
        for (T item : weReordered ? theirs : ours) {
            if (!order.contains(item)) {
                while (place < order.size() && depth.applyAsInt(order.get(place)) > depth.applyAsInt(item)) {
                    place++;
                }
                order.add(place, item);
            }
            place = order.indexOf(item) + 1;
        }
        return order;
    }

    private static <T> List<T> shared(List<T> list, List<T> other) {
        return list.stream().filter(Set.copyOf(other)::contains).toList();
    }
}
