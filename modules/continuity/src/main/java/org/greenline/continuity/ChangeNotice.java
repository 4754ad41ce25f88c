package org.greenline.continuity;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Word that something has changed, fired on every node after the commit. It carries ids, and nothing private. */
public record ChangeNotice(String topic, Set<Long> incidents, Set<Long> units) {

    /** PostgreSQL takes 8,000 bytes in a notification, and an id has up to 19 digits. */
    private static final int MOST_IDS = 150;

    public static ChangeNotice on(String topic) {
        return new ChangeNotice(topic, Set.of(), Set.of());
    }

    public ChangeNotice and(ChangeNotice other) {
        return new ChangeNotice(topic, union(incidents, other.incidents), union(units, other.units));
    }

    List<ChangeNotice> inParts() {
        int parts = Math.max(1, (Math.max(incidents.size(), units.size()) + MOST_IDS - 1) / MOST_IDS);
        return IntStream.range(0, parts)
                .mapToObj(part -> new ChangeNotice(topic, part(incidents, part), part(units, part)))
                .toList();
    }

    private static Set<Long> part(Set<Long> ids, int part) {
        return ids.stream().skip((long) part * MOST_IDS).limit(MOST_IDS).collect(toSet());
    }

    private static Set<Long> union(Set<Long> one, Set<Long> other) {
        return one.containsAll(other)
                ? one
                : Stream.concat(one.stream(), other.stream()).collect(toSet());
    }
}
