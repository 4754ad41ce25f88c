package org.greenline.review.search;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Each searched incident's texts as one, until its version changes. When full it takes no more: a search reads
 * incidents in the same order every time, so making room would only throw out what the next one needs first.
 */
public final class FoldedTextCache {
    private static final int BYTES_AROUND_A_TEXT = 130;

    private record Entry(long version, String text) {
        long bytes() {
            return BYTES_AROUND_A_TEXT + 2L * text.length();
        }
    }

    private final Map<Long, Entry> entries = new ConcurrentHashMap<>();
    private final AtomicLong free;

    public FoldedTextCache(long bytes) {
        free = new AtomicLong(bytes);
    }

    /** Has a term just when one of the incident's own passages does, but cannot say which. */
    public @Nullable Passage get(long incident, long version) {
        Entry entry = entries.get(incident);
        return entry == null || entry.version != version ? null : passage(entry);
    }

    /** Gives what {@link #get} would, even when there is no room to keep it. */
    public Passage put(long incident, long version, List<Passage> passages) {
        // No term has a line break, so none is found across two texts.
        Entry entry = new Entry(version, passages.stream().map(Passage::folded).collect(joining("\n")));
        entries.compute(incident, (id, old) -> {
            if (free.addAndGet((old == null ? 0 : old.bytes()) - entry.bytes()) >= 0) {
                return entry;
            }
            free.addAndGet(entry.bytes());
            return null;
        });
        return passage(entry);
    }

    private static Passage passage(Entry entry) {
        return new Passage("", entry.text, entry.text);
    }
}
