package org.greenline.paging.outbox;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.UnitsCancelled;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Departures;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.paging.AllCallAssignments;
import org.greenline.paging.NamedUnit;
import org.greenline.paging.Page;
import org.greenline.paging.PageSeries;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.resources.UnitStatus;

/** Pages units that are released before they arrive. A stand-down speaks for the units of its all-call, so they get none with it. */
@ApplicationScoped
public class CancellationPages implements Consequences {

    @Inject
    IncidentQueries queries;

    @Inject
    AllCallAssignments allCalls;

    @Inject
    Outbox outbox;

    /** The dispatcher may be counting on a cancellation that a crew will not get. */
    @Override
    public void cancelling(Decision decision, List<Assignment> assignments) {
        bySeries(assignments).forEach((series, released) -> {
            PageHistory history = outbox.history(series);
            PageHistory arrived = history.only(PageDelivery::mayHaveArrived);
            List<NamedUnit> mayBeComing = released.stream()
                    .filter(it -> history.wasMeantFor(it.designator()))
                    // An all-call only asks for a unit, whereas a dispatch sends it.
                    .filter(it -> hasSetOut(it) || (series.reference().isEmpty() && arrived.hasNamed(it.designator())))
                    .map(NamedUnit::of)
                    .toList();
            if (!mayBeComing.isEmpty()) {
                Page page = page(series, history, mayBeComing);
                List<String> missed = outbox.routing(page).unreachedBy(recipients(page, arrived));
                if (!missed.isEmpty()) {
                    String text = "Tell " + String.join(", ", missed)
                            + " by radio: cancelled from this call. Do not count on a page.";
                    Tasks.raiseUrgent(
                            decision,
                            released.get(0).incidentId(),
                            released.size() == 1
                                    ? Departures.topic(released.get(0).unitId())
                                    : "",
                            text,
                            null);
                    // A closed incident shows no tasks.
                    decision.answer(decision.answer() + " " + text);
                }
            }
        });
    }

    void unitsCancelled(@Observes UnitsCancelled cancelled) {
        bySeries(cancelled.assignments()).forEach((series, released) -> {
            PageHistory history = outbox.history(series);
            List<NamedUnit> paged = released.stream()
                    .map(NamedUnit::of)
                    .filter(unit -> history.hasNamed(unit.name()))
                    .toList();
            if (!paged.isEmpty()) {
                Page page = page(series, history, paged);
                outbox.post(page, recipients(page, history));
            }
        });
    }

    private static boolean hasSetOut(Assignment assignment) {
        return assignment.reached(UnitStatus.EN_ROUTE) != null || assignment.reached(UnitStatus.STAGED) != null;
    }

    private Map<PageSeries, List<Assignment>> bySeries(List<Assignment> assignments) {
        Map<Long, PageSeries> ofAllCalls = allCalls.standingAllCallsOf(assignments);
        return assignments.stream()
                .collect(groupingBy(
                        it -> ofAllCalls.getOrDefault(it.id(), new PageSeries(it.incidentId(), "")),
                        LinkedHashMap::new,
                        toList()));
    }

    /** The listings whose addresses were paged for one of its units. */
    private List<PageRecipient> recipients(Page page, PageHistory history) {
        List<PageRecipient> listed = outbox.listedFor(outbox.routing(page), queries.get(page.incident()));
        return listed.stream()
                .filter(to -> NamedUnit.names(page.units()).stream()
                        .anyMatch(history.atOrBefore(to.channel().id(), to.address(), listed)::hasNamed))
                .toList();
    }

    private Page page(PageSeries series, PageHistory history, List<NamedUnit> units) {
        List<String> names = NamedUnit.names(units);
        String text = PageWording.cancelled(names);
        return series.reference().isEmpty()
                ? Page.about(queries.get(series.incident()), PageKind.CANCELLATION, text, units)
                : new Page(
                        PageKind.CANCELLATION,
                        series.incident(),
                        series.reference(),
                        PageWording.headline(PageKind.CANCELLATION, PageWording.ALL_CALL, names),
                        text,
                        SceneMapper.location(history.deliveries().get(0).page().scene()),
                        units);
    }
}
