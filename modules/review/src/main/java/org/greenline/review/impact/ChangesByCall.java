package org.greenline.review.impact;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.impact.Impact.Change;
import org.greenline.review.impact.Impact.Example;
import org.jspecify.annotations.Nullable;

/** Which of a finished preview's differences each incident has. */
final class ChangesByCall {

    private final List<Change> changes;
    private final List<List<Long>> incidents;

    /** @param stored a JSON list of incidents for each change in turn. An earlier version kept none, only examples */
    ChangesByCall(Impact impact, List<String> stored) {
        changes = impact.changes();
        incidents = stored.isEmpty()
                ? changes.stream()
                        .map(change -> change.examples().stream()
                                .map(Example::incident)
                                .toList())
                        .toList()
                : stored.stream()
                        .map(json -> List.of(DataFormat.JSON.readValue(json, Long[].class)))
                        .toList();
    }

    /** Newest first: those with the change at that place, or with any. */
    List<Long> incidents(@Nullable Integer only) {
        return IntStream.range(0, changes.size())
                .filter(place -> only == null || only == place)
                .mapToObj(incidents::get)
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    List<Change> of(long incident) {
        return IntStream.range(0, changes.size())
                .filter(place -> incidents.get(place).contains(incident))
                .mapToObj(changes::get)
                .toList();
    }
}
