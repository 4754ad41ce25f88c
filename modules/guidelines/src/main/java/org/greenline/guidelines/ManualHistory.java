package org.greenline.guidelines;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every published edition, and so the manual as it stood or will stand at any instant. */
public final class ManualHistory {

    private final Manual empty = new Manual(List.of());
    private final List<Edition> editions;
    private final NavigableMap<Instant, Manual> timeline = new TreeMap<>();

    /** Documents keep the order in which they first appear in the list. */
    public ManualHistory(List<Edition> editions) {
        this(editions, instant -> new Manual(List.of()));
    }

    private ManualHistory(List<Edition> editions, Function<Instant, Manual> formerly) {
        this.editions = List.copyOf(editions);
        editions.forEach(edition -> timeline.computeIfAbsent(
                edition.effectiveAt(), instant -> formerly.apply(instant).revisedTo(inForceAt(instant))));
    }

    /** The history after a publication. Rules that it leaves as they were are not compiled again. */
    ManualHistory revisedTo(List<Edition> published) {
        return new ManualHistory(published, this::asOf);
    }

    public Manual asOf(Instant instant) {
        Map.Entry<Instant, Manual> entry = timeline.floorEntry(instant);
        return entry == null ? empty : entry.getValue();
    }

    /** The manual at the instant, and each that will follow it. */
    public List<Manual> from(Instant instant) {
        return Stream.concat(Stream.of(asOf(instant)), timeline.tailMap(instant, false).values().stream())
                .toList();
    }

    /** The first edition of each document that is approved, but has none in force at the instant. */
    public List<Edition> forthcoming(Instant instant) {
        Map<String, Edition> first = new LinkedHashMap<>();
        from(instant)
                .forEach(
                        manual -> manual.editions().forEach(edition -> first.putIfAbsent(edition.document(), edition)));
        return first.values().stream()
                .filter(edition -> edition.effectiveAt().isAfter(instant))
                .toList();
    }

    /** When the manual next changes after the instant, by what is approved so far. */
    public Optional<Instant> nextChange(Instant instant) {
        return Optional.ofNullable(timeline.higherKey(instant));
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

    public Optional<Edition> edition(String document, int revision) {
        return editionsOf(document).stream()
                .filter(edition -> edition.revision() == revision)
                .findFirst();
    }

    /** The edition that this one took, or will take, the place of. */
    public Optional<Edition> predecessor(Edition edition) {
        return editionsOf(edition.document()).stream()
                .filter(other -> other.revision() < edition.revision())
                .filter(other -> !other.effectiveAt().isAfter(edition.effectiveAt()))
                .findFirst();
    }

    /** An edition that a later one overtakes is superseded without ever having been in force. */
    public Standing standing(Edition edition, Instant now) {
        int inForce =
                asOf(now).edition(edition.document()).map(Edition::revision).orElse(0);
        if (edition.revision() == inForce) {
            return Standing.IN_FORCE;
        }
        return edition.revision() < inForce ? Standing.SUPERSEDED : Standing.APPROVED;
    }

    /** The documents' numbers, in the manual's order. */
    public List<String> documents() {
        return editions.stream().map(Edition::document).distinct().toList();
    }

    private List<Edition> inForceAt(Instant instant) {
        Map<String, Edition> inForce = new LinkedHashMap<>();
        for (Edition edition : editions) {
            if (!edition.effectiveAt().isAfter(instant)) {
                inForce.merge(edition.document(), edition, (a, b) -> a.revision() > b.revision() ? a : b);
            }
        }
        return List.copyOf(inForce.values());
    }
}
