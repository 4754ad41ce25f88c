package org.greenline.guidelines;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Every published edition, and so the manual as it stood or will stand at any instant. */
public final class ManualHistory {
    private static final Manual EMPTY = new Manual(List.of());

    private final List<Edition> editions;
    private final NavigableMap<Instant, Manual> timeline = new TreeMap<>();

    /** Documents keep the order in which they first appear in the list. */
    public ManualHistory(List<Edition> editions) {
        this.editions = List.copyOf(editions);
        editions.forEach(edition -> timeline.computeIfAbsent(edition.effectiveAt(), this::assemble));
    }

    public Manual asOf(Instant instant) {
        Map.Entry<Instant, Manual> entry = timeline.floorEntry(instant);
        return entry == null ? EMPTY : entry.getValue();
    }

    /** The manual once every published edition has taken effect. */
    public Manual latest() {
        return asOf(Instant.MAX);
    }

    /** A document's editions, newest first. */
    public List<Edition> editionsOf(String document) {
        return editions.stream()
                .filter(edition -> edition.document().equalsIgnoreCase(document))
                .sorted(Comparator.comparingInt(Edition::revision).reversed())
                .toList();
    }

    private Manual assemble(Instant instant) {
        Map<String, Edition> inForce = new LinkedHashMap<>();
        for (Edition edition : editions) {
            if (!edition.effectiveAt().isAfter(instant)) {
                inForce.merge(edition.document(), edition, (a, b) -> a.revision() > b.revision() ? a : b);
            }
        }
        return new Manual(List.copyOf(inForce.values()));
    }
}
