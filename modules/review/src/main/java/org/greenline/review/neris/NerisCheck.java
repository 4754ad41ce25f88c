package org.greenline.review.neris;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * What the API would make of a period's incidents, as far as its published rules say.
 *
 * @param ready how many the file for the API holds
 * @param samples how many of those are sample data
 * @param refused those that it leaves out, by cause
 * @param undetermined those that it holds with no type, by event type
 */
public record NerisCheck(int incidents, int ready, int samples, List<Refused> refused, List<Undetermined> undetermined)
        implements Serializable {
    public record Refused(String reason, List<Long> incidents) implements Serializable {}

    public record Undetermined(String eventType, String reason, int incidents) implements Serializable {}

    /** As much of an incident as the check needs. */
    record Exportable(long id, String eventType, @Nullable String area, boolean sample) {}

    static NerisCheck of(List<Exportable> incidents, Manual manual) {
        Map<String, List<Long>> refused = new LinkedHashMap<>();
        Map<String, Integer> ready = new TreeMap<>();
        int samples = 0;
        for (Exportable it : incidents) {
            Optional<String> refusal = refusal(it.area(), manual);
            if (refusal.isPresent()) {
                refused.computeIfAbsent(refusal.get(), why -> new ArrayList<>()).add(it.id());
            } else {
                ready.merge(it.eventType(), 1, Integer::sum);
                samples += it.sample() ? 1 : 0;
            }
        }
        return new NerisCheck(
                incidents.size(),
                ready.values().stream().mapToInt(Integer::intValue).sum(),
                samples,
                refused.entrySet().stream()
                        .map(it -> new Refused(it.getKey(), List.copyOf(it.getValue())))
                        .toList(),
                ready.entrySet().stream()
                        .flatMap(it -> whyUndetermined(new EventCode(it.getKey()), manual)
                                .map(why -> new Undetermined(it.getKey(), why, it.getValue()))
                                .stream())
                        .sorted(Comparator.comparingInt(it -> -it.incidents()))
                        .toList());
    }

    /** A type, a location or a text can always be put in a form that the API takes. Only the id cannot. */
    private static Optional<String> refusal(@Nullable String area, Manual manual) {
        Optional<NerisDepartment> department = NerisDepartment.of(area, manual);
        if (department.isEmpty()) {
            return Optional.of(
                    area == null
                            ? "The location is in no known agency's area, and the manual has no department id for other areas."
                            : "The manual has no department id for the area of " + area + ".");
        }
        return department
                .filter(it -> !it.isFireDepartment())
                .map(it -> it.nerisId() + " is not a fire department's id, which is FD and eight digits.");
    }

    private static Optional<String> whyUndetermined(EventCode type, Manual manual) {
        return NerisType.of(type, manual)
                .map(NerisType::whyUndetermined)
                .orElse(Optional.of("The manual gives it no NERIS type."));
    }
}
