package org.greenline.review.records;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.resources.UnitView;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.schema.resources.Visit;
import org.jspecify.annotations.Nullable;

/**
 * ICS 211 for a staging area: the units that checked in there, in that order, then those that may yet. Help from
 * outside is listed wherever it reported. What dispatch does not know is left blank for the staging area manager.
 */
record CheckInList(String place, FormSources sources) {
    private static final int SPARE_ROWS = 4;
    private static final List<String> HEADINGS = List.of(
            "5. State",
            "Agency",
            "Category",
            "Kind",
            "Type",
            "Resource name or identifier",
            "ST or TF",
            "6. Order request #",
            "7. Check-in date/time",
            "8. Leader’s name",
            "9. Total personnel",
            "10. Incident contact",
            "11. Home unit or agency",
            "12. Departure point, date and time",
            "13. Method of travel",
            "14. Incident assignment",
            "15. Other qualifications",
            "16. Data provided to Resources Unit");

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

        boolean visiting() {
            return runs.get(0).visit() != null;
        }

        /** Only those from outside are listed without having staged. */
        @Nullable
        Instant checkedIn() {
            Instant staged = first(UnitStatus.STAGED);
            return staged == null ? first(UnitStatus.ON_SCENE) : staged;
        }

        /** Its division and the work that it was given by name, else where it is. */
        String assignment() {
            String work = runs.stream()
                    .flatMap(run -> Stream.ofNullable(run.allCall()))
                    .map(AllCallPlace::work)
                    .filter(it -> !it.isEmpty())
                    .reduce("", (earlier, later) -> later);
            String division =
                    runs.stream().map(Run::division).filter(it -> !it.isEmpty()).reduce("", (earlier, later) -> later);
            if (!work.isEmpty() || !division.isEmpty()) {
                return work.equalsIgnoreCase(division) ? work : division + "\n" + work;
            }
            if (checkedIn() == null
                    && runs.stream().allMatch(run -> run.assignment().releasedAt() != null)) {
                return "Released before it arrived";
            }
            return runs.stream()
                    .filter(run -> run.reached(UnitStatus.ON_SCENE) != null)
                    .map(run -> "Scene of #" + run.assignment().incidentId())
                    .findFirst()
                    .orElse(first(UnitStatus.STAGED) == null ? "" : "Staging");
        }

        boolean listed(Map<Long, UnitView> fleet) {
            UnitView unit = fleet.get(runs.get(0).assignment().unitId());
            return visiting()
                    || (unit != null && unit.askFirst() && checkedIn() != null)
                    || first(UnitStatus.STAGED) != null
                    || (first(UnitStatus.ON_SCENE) == null
                            && runs.stream().anyMatch(run -> run.assignment().releasedAt() == null));
        }
    }

    /** The fleet has each unit of the list, by its id. */
    byte[] print(Map<Long, UnitView> fleet, FormLayout layout) {
        Dossier dossier = sources.dossier();
        return layout.print("Incident check-in list (ICS 211)", true, body -> {
            FormLayout.boxes(
                    body,
                    "1. Incident name",
                    dossier.name(),
                    "2. Incident number",
                    "#" + dossier.incident().id(),
                    "3. Check-in location",
                    place.isEmpty() ? "No staging area was named" : "Staging area: " + place,
                    "4. Start date/time",
                    layout.full(dossier.incident().openedAt()));
            HtmlElement table = FormLayout.table(body, "form check-in", HEADINGS);
            sources.runs().stream()
                    .collect(groupingBy(run -> run.assignment().unitId(), LinkedHashMap::new, toList()))
                    .values()
                    .stream()
                    .map(Arrival::new)
                    .filter(arrival -> arrival.listed(fleet))
                    .sorted(comparing(Arrival::checkedIn, nullsLast(naturalOrder())))
                    .forEach(arrival -> row(table, arrival, fleet, layout));
            for (int spare = 0; spare < SPARE_ROWS; spare++) {
                FormLayout.row(table, HEADINGS.stream().map(heading -> "").toArray(String[]::new));
            }
            body.add("p", "remark")
                    .write("Box 12 has the unit’s station and its report of en route. Correct it for a unit that set"
                            + " out from elsewhere.");
            layout.preparedBy(body, 17);
        });
    }

    private void row(HtmlElement table, Arrival arrival, Map<Long, UnitView> fleet, FormLayout layout) {
        Run run = arrival.runs().get(0);
        Optional<UnitView> unit = Optional.ofNullable(fleet.get(run.assignment().unitId()));
        Optional<UnitTeam> team = sources.teamOf(run);
        Instant departed = arrival.first(UnitStatus.EN_ROUTE);
        FormLayout.row(
                table,
                arrival.visiting() && run.agency().isEmpty()
                        ? ""
                        : HomeState.of(run.agency(), sources.manual()).orElse(""),
                run.agency(),
                unit.flatMap(it -> ResourceCategory.of(it.kind(), sources.manual()))
                        .orElse(""),
                run.kind(),
                Objects.toString(run.type(), ""),
                run.designator(),
                team.map(CheckInList::marked).orElseGet(() -> ownTeam(run)),
                run.orderNumber(),
                layout.stacked(arrival.checkedIn()),
                team.map(UnitTeam::leader).orElse(""),
                "",
                run.assignment().channel(),
                run.station(),
                arrival.visiting() || (departed == null && arrival.first(UnitStatus.STAGED) == null)
                        ? ""
                        : run.station() + "\n" + layout.brief(departed),
                "",
                arrival.assignment(),
                unit.map(UnitView::care).map(Care::label).orElse(""),
                "");
    }

    /** A visiting team is one row. */
    private static String ownTeam(Run run) {
        Visit visit = run.visit();
        return switch (visit == null ? Formation.SINGLE : visit.formation()) {
            case SINGLE -> "";
            case STRIKE_TEAM -> "ST";
            case TASK_FORCE -> "TF";
        };
    }

    /** ST or TF before the team's designator, unless that begins so. */
    private static String marked(UnitTeam team) {
        String mark = team.strikeTeam() ? "ST" : "TF";
        return team.designator().startsWith(mark) ? team.designator() : mark + " " + team.designator();
    }
}
