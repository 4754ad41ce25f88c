package org.greenline.paging.outbox;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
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

    /** A crew that is on its way without a page gets no cancellation either, and the dispatcher may be counting on one. */
    @Override
    public void cancelling(Decision decision, List<Assignment> assignments) {
        List<Assignment> responding = assignments.stream()
                .filter(it -> it.reached(UnitStatus.EN_ROUTE) != null || it.reached(UnitStatus.STAGED) != null)
                .toList();
        bySeries(responding).forEach((series, units) -> {
            PageHistory history = outbox.history(series);
            List<NamedUnit> meant = units.stream()
                    .filter(unit -> history.wasMeantFor(unit.name()))
                    .toList();
            if (!meant.isEmpty()) {
                Page page = page(series, history, meant);
                PageHistory arrived = history.only(PageDelivery::mayHaveArrived);
                List<String> missed = outbox.routing(page).unreachedBy(recipients(page, arrived));
                if (!missed.isEmpty()) {
                    String text = "Tell " + String.join(", ", missed)
                            + " by radio: cancelled from this call. Do not count on a page.";
                    Tasks.raiseUrgent(decision, responding.get(0).incidentId(), "", text, null);
                }
            }
        });
    }

    void unitsCancelled(@Observes UnitsCancelled cancelled) {
        bySeries(cancelled.assignments()).forEach((series, released) -> {
            PageHistory history = outbox.history(series);
            List<NamedUnit> paged = released.stream()
                    .filter(unit -> history.hasNamed(unit.name()))
                    .toList();
            if (!paged.isEmpty()) {
                Page page = page(series, history, paged);
                outbox.post(page, recipients(page, history));
            }
        });
    }

    private Map<PageSeries, List<NamedUnit>> bySeries(List<Assignment> assignments) {
        return assignments.stream()
                .collect(groupingBy(
                        it -> allCalls.standingAllCallOf(it).orElseGet(() -> new PageSeries(it.incidentId(), "")),
                        LinkedHashMap::new,
                        mapping(NamedUnit::of, toList())));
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
