package org.greenline.review.records;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.ManualShelf;
import org.greenline.review.search.CodeAndName;
import org.greenline.review.search.FoldedTextCache;
import org.greenline.review.search.Match;
import org.greenline.review.search.Passage;
import org.greenline.review.search.SearchWords;
import org.greenline.review.search.SearchedIncident;
import org.jspecify.annotations.Nullable;

/**
 * Goes through incidents, newest first, until enough have a search's words. The words are compared here and not by the
 * database, so that neither its kind nor its locale changes what is found, and no command has an index to keep up.
 */
@ApplicationScoped
class WordScan {
    private static final int BATCH = 1000;
    private static final int SHARE_OF_HEAP = 10;

    /** An incident that passes the filters. */
    record Filtered(
            Long id,
            Long version,
            Instant opened,
            String type,
            String typeName,
            @Nullable String area) {}

    private final FoldedTextCache cache =
            new FoldedTextCache(Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);

    @PersistenceContext
    EntityManager em;

    @Inject
    SearchNames names;

    @Inject
    ManualShelf shelf;

    /** The numbers of the incidents found, in order, each with why. */
    Map<Long, List<Match>> find(SearchWords words, SearchQuery filters, int skip, int most) {
        Naming naming = new Naming(SearchedTexts.ofUnits(em, words.asDesignators()));
        List<Filtered> page = new ArrayList<>();
        int hits = 0;
        for (List<Filtered> batch = next(filters, null);
                !batch.isEmpty();
                batch = page.size() == most || batch.size() < BATCH ? List.of() : next(filters, batch.get(BATCH - 1))) {
            Map<Long, List<Passage>> unread = texts(batch.stream()
                    .filter(it -> cache.get(it.id, it.version) == null)
                    .toList());
            for (Filtered it : batch) {
                if (page.size() < most && words.foundIn(naming.of(it, List.of(folded(it, unread)))) && ++hits > skip) {
                    page.add(it);
                }
            }
        }
        Map<Long, List<Passage>> texts = texts(page);
        Map<Long, List<Match>> found = new LinkedHashMap<>();
        page.forEach(it -> found.put(it.id, words.matches(naming.of(it, texts.getOrDefault(it.id, List.of())))));
        return found;
    }

    private List<Filtered> next(SearchQuery filters, @Nullable Filtered last) {
        return (last == null ? filters : filters.olderThan(last.opened, last.id))
                .select(em, "i.id, i.version, i.openedAt, i.eventType, i.typeName, i.scene.agency", Filtered.class)
                .setMaxResults(BATCH)
                .getResultList();
    }

    private Passage folded(Filtered it, Map<Long, List<Passage>> read) {
        Passage cached = cache.get(it.id, it.version);
        if (cached != null) {
            return cached;
        }
        // Another search may have replaced it with a later version just now.
        Map<Long, List<Passage>> texts = read.containsKey(it.id) ? read : texts(List.of(it));
        return cache.put(it.id, it.version, texts.getOrDefault(it.id, List.of()));
    }

    private Map<Long, List<Passage>> texts(List<Filtered> incidents) {
        return SearchedTexts.of(em, incidents.stream().map(Filtered::id).toList());
    }

    /** Adds what is not cached: the units sought, and the names of the type and agency, which can change by themselves. */
    private final class Naming {
        private final EventCatalogue catalogue = EventCatalogue.of(shelf.inForce());
        private final Map<CodeAndName, Passage> types = new HashMap<>();
        private final Map<String, CodeAndName> agencies = new HashMap<>();
        private final Map<Long, List<Passage>> units;

        Naming(Map<Long, List<Passage>> units) {
            this.units = units;
            names.agencies().forEach(it -> agencies.put(it.code(), it));
        }

        SearchedIncident of(Filtered it, List<Passage> texts) {
            List<Passage> passages = new ArrayList<>(texts);
            passages.addAll(units.getOrDefault(it.id, List.of()));
            passages.add(types.computeIfAbsent(new CodeAndName(it.type, it.typeName), this::type));
            return new SearchedIncident(
                    it.id,
                    it.area == null ? null : agencies.computeIfAbsent(it.area, code -> new CodeAndName(code, "")),
                    passages);
        }

        /** As the incident has it, and with today's name and aliases. */
        private Passage type(CodeAndName type) {
            Stream<String> today = catalogue.find(type.code()).stream()
                    .flatMap(it -> Stream.concat(Stream.of(it.name()), it.aliases().stream()));
            return new Passage(
                    "Event type",
                    Stream.concat(Stream.of(type.code(), type.name()), today)
                            .distinct()
                            .collect(joining(", ")));
        }
    }
}
