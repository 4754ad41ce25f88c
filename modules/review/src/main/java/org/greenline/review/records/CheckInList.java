package org.greenline.review.records;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * ICS 211 for a staging area: the units that checked in there, in that order, then those that may yet. What dispatch
 * does not know is left blank for the staging area manager.
 */
record CheckInList(String place, List<Run> runs) {
    private static final int SPARE_ROWS = 4;
    private static final List<String> HEADINGS = List.of(
            "5. Agency",
            "Kind",
            "Type",
            "Resource identifier",
            "ST or TF",
            "6. Order request #",
            "7. Date/time check-in",
            "8. Leader",
            "9. Total personnel",
            "10. Incident contact",
            "11. Home unit",
            "12. Departure date/time",
            "13. Method of travel",
            "14. Incident assignment");

    /** A unit has several runs when it moved between the incident and its staging event. */
    private record Arrival(List<Run> runs) {
        @Nullable
        Instant first(UnitStatus status) {
            return runs.stream()
                    .map(run -> run.reached(status))
                    .filter(Objects::nonNull)
                    .min(naturalOrder())
                    .orElse(null);
        }

        boolean listed() {
            return first(UnitStatus.STAGED) != null
                    || (first(UnitStatus.ON_SCENE) == null
                            && runs.stream().anyMatch(run -> run.assignment().releasedAt() == null));
        }
    }

    byte[] print(Dossier dossier, FormLayout layout) {
        return layout.print("Incident check-in list (ICS 211)", true, body -> {
            FormLayout.boxes(
                    body,
                    "1. Incident name",
                    dossier.name(),
                    "2. Incident number",
                    "#" + dossier.incident().id(),
                    "3. Check-in location",
                    "Staging area: " + place,
                    "4. Start date/time",
                    layout.full(dossier.incident().openedAt()));
            HtmlElement table = FormLayout.table(body, "form check-in", HEADINGS);
            runs.stream()
                    .collect(groupingBy(run -> run.assignment().unitId(), LinkedHashMap::new, toList()))
                    .values()
                    .stream()
                    .map(Arrival::new)
                    .filter(Arrival::listed)
                    .sorted(comparing(arrival -> arrival.first(UnitStatus.STAGED), nullsLast(naturalOrder())))
                    .forEach(arrival -> row(table, arrival, layout));
            for (int spare = 0; spare < SPARE_ROWS; spare++) {
                FormLayout.row(table, HEADINGS.stream().map(heading -> "").toArray(String[]::new));
            }
            layout.preparedBy(body, 17);
        });
    }

    private static void row(HtmlElement table, Arrival arrival, FormLayout layout) {
        Run run = arrival.runs().get(0);
        Instant assigned = arrival.first(UnitStatus.ON_SCENE);
        FormLayout.row(
                table,
                run.agency(),
                run.kind(),
                Objects.toString(run.type(), ""),
                run.designator(),
                run.assignment().team(),
                "",
                layout.brief(arrival.first(UnitStatus.STAGED)),
                "",
                "",
                run.assignment().channel(),
                run.station(),
                layout.brief(arrival.first(UnitStatus.EN_ROUTE)),
                "",
                assigned == null ? "" : "On scene " + layout.brief(assigned));
    }
}
