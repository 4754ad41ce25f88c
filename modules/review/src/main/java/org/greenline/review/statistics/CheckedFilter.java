package org.greenline.review.statistics;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.review.search.CodeAndName;
import org.jspecify.annotations.Nullable;

/**
 * A {@link StatisticsFilter} in the terms of the tables.
 *
 * @param agency an id
 * @param area a code
 */
record CheckedFilter(
        @Nullable Long agency,
        @Nullable String area,
        @Nullable String type,
        @Nullable Integer priority) {

    /** The types that are on record may include some that the manual has retired. */
    static CheckedFilter of(
            StatisticsFilter typed, Map<Long, CodeAndName> agencies, List<String> typesOnRecord, Manual manual) {
        return new CheckedFilter(
                typed.agency().isEmpty()
                        ? null
                        : agency("agency", typed.agency(), agencies).getKey(),
                typed.area().isEmpty()
                        ? null
                        : agency("area", typed.area(), agencies).getValue().code(),
                typed.type().isEmpty() ? null : type(typed.type(), typesOnRecord, manual),
                typed.priority().isEmpty() ? null : priority(typed.priority(), manual));
    }

    /** As codes. */
    StatisticsFilter inCodes(Map<Long, CodeAndName> agencies) {
        CodeAndName chosen = agency == null ? null : agencies.get(agency);
        return new StatisticsFilter(
                chosen == null ? "" : chosen.code(),
                area == null ? "" : area,
                type == null ? "" : type,
                priority == null ? "" : priority.toString());
    }

    private static Map.Entry<Long, CodeAndName> agency(String field, String typed, Map<Long, CodeAndName> agencies) {
        List<String> codes = CodeAndName.codesMeant(typed, List.copyOf(agencies.values()));
        if (codes.size() > 1) {
            throw new BadInput(
                    field,
                    "\"%s\" could be several agencies: %s. Give the code of one."
                            .formatted(typed, codes.stream().sorted().collect(joining(", "))));
        }
        return agencies.entrySet().stream()
                .filter(it -> codes.contains(it.getValue().code()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(field, "There is no agency \"" + typed + "\". Give its code or its name."));
    }

    private static String type(String typed, List<String> onRecord, Manual manual) {
        return EventCatalogue.of(manual)
                .find(typed)
                .map(type -> type.code().text())
                .or(() ->
                        onRecord.stream().filter(TypedText.code(typed)::equals).findFirst())
                .orElseThrow(() -> new BadInput("type", "\"" + typed + "\" is not an event type."));
    }

    private static int priority(String typed, Manual manual) {
        if (!typed.matches("\\d{1,4}")) {
            throw new BadInput("priority", "The priority is a number; 1 is the most urgent.");
        }
        return Priorities.of(manual).numbered(Integer.parseInt(typed)).level();
    }
}
