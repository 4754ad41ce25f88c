package org.greenline.premises.matching;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.premises.PremiseNoteView;
import org.greenline.resources.Location;
import org.greenline.schema.premises.PremiseNote;
import org.jspecify.annotations.Nullable;

/** The notes that are not withdrawn, each with its premises. Immutable, so every request can share it. */
public final class NoteIndex {
    private record Entry(PremiseNote note, Premises premises) {}

    private final PremisesReader reader;
    private final List<Entry> entries;

    /** Reuses the work of an earlier index, if that was made with the same places. */
    public NoteIndex(PremisesReader reader, List<PremiseNote> notes, @Nullable NoteIndex earlier) {
        Map<Long, Premises> read = earlier == null || !earlier.reader.equals(reader)
                ? Map.of()
                : earlier.entries.stream().collect(toMap(it -> it.note().id(), Entry::premises));
        this.reader = reader;
        entries = notes.stream()
                .sorted(comparing(PremiseNote::kind).thenComparing(PremiseNote::addedAt, Comparator.reverseOrder()))
                .map(note -> new Entry(
                        (PremiseNote) note.copy(),
                        Objects.requireNonNullElseGet(
                                read.get(note.id()), () -> reader.read(SceneMapper.location(note.scene())))))
                .toList();
    }

    /** As {@link #at(Location, ZonedDateTime)}, and then, as uncertain, those at the places that later callers gave. */
    public List<PremiseNoteView> at(Location location, Stream<Location> alsoGiven, ZonedDateTime now) {
        Map<Long, PremiseNoteView> found = new LinkedHashMap<>();
        at(location, now).forEach(note -> found.put(note.id(), note));
        alsoGiven
                .flatMap(other -> at(other, now).stream())
                .forEach(note -> found.putIfAbsent(note.id(), note.asUncertain()));
        return found.values().stream().sorted(comparing(PremiseNoteView::kind)).toList();
    }

    /** Those that have not expired: hazards first, then the newest. */
    public List<PremiseNoteView> at(Location location, ZonedDateTime now) {
        Premises here = entries.isEmpty() ? Premises.NONE : reader.read(location);
        List<PremiseNoteView> found = new ArrayList<>();
        for (Entry entry : entries) {
            Likeness likeness = here.likenessTo(entry.premises());
            if (likeness != Likeness.DIFFERENT) {
                found.add(PremiseNoteView.of(entry.note(), now, likeness == Likeness.LIKELY));
            }
        }
        return found.stream().filter(PremiseNoteView::standing).toList();
    }
}
