package org.greenline.paging.waiting;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.intake.CallerWords;
import org.greenline.paging.outbox.PageWording;
import org.greenline.paging.outbox.PresentOrders;
import org.greenline.paging.waiting.SendingVerdict.StillHolds;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** What a page that still holds says now, to the addresses that share a verdict. */
public record PresentWording(WaitingPage waiting, StillHolds verdict, PresentOrders present) {

    public String headline() {
        PostedPage page = waiting.page();
        Incident incident = waiting.incident();
        if (incident == null || (page.ofAllCall() && !page.kind().followUp())) {
            return page.headline();
        }
        String subject = page.ofAllCall() ? PageWording.ALL_CALL : PageWording.subject(incident);
        return PageWording.headline(page.kind(), subject, verdict.units());
    }

    public String text() {
        PostedPage page = waiting.page();
        Incident incident = waiting.incident();
        String orders = page.orders();
        if (incident == null) {
            return page.wording();
        }
        return switch (page.kind()) {
            case DISPATCH ->
                orders == null
                        ? page.wording()
                        : PageWording.dispatch(
                                waiting.manual(), incident, orders, present.of(incident, verdict.units()));
            case MOVE ->
                PageWording.moved(incident, verdict.before()) + present.unchangedPlaces(incident, verdict.units());
            case UPGRADE -> PageWording.upgraded(incident, verdict.before());
            case CANCELLATION ->
                PageWording.cancelled(verdict.units())
                        + (verdict.before().isEmpty() ? "" : " It was paged as at " + verdict.before() + ".")
                        + stillAssigned();
            case UPDATE ->
                (verdict.overtaken() ? "Older than the last update that you had: " : "")
                        + page.wording()
                        + (page.callId() == null || verdict.withNarrative() ? "" : " Ask dispatch for it.");
            case ALL_CALL -> page.wording() + noLongerRequested(Stream.of(page));
            case STAND_DOWN, TEST, ADVANCE_NOTICE -> page.wording();
        };
    }

    /** Every broadcast of the all-call up to this one, for a medium in which an update replaces what went before. */
    public String wholeAllCall() {
        List<PostedPage> broadcasts =
                Stream.concat(earlierAllCalls(), Stream.of(waiting.page())).toList();
        return broadcasts.stream().map(PostedPage::wording).collect(joining("\n"))
                + noLongerRequested(broadcasts.stream());
    }

    /** Oldest first. */
    public Stream<PostedPage> earlierAllCalls() {
        return waiting.series().stream()
                .filter(it -> it.kind() == PageKind.ALL_CALL
                        && it.id() < waiting.page().id());
    }

    /** Empty unless the address is listed as getting the callers' words. */
    public String narrative() {
        if (!verdict.withNarrative()) {
            return "";
        }
        return waiting.page().kind() == PageKind.DISPATCH
                ? String.join(" / ", CallerWords.of(waiting.calls()))
                : waiting.callPassedOn().map(IncidentCall::narrative).orElse("");
    }

    /** A station's address stands for all its units, and the others must not turn back. */
    private String stillAssigned() {
        if (waiting.out().isEmpty()) {
            return "";
        }
        return waiting.page().ofAllCall()
                ? " The all-call stands for all other units."
                : " Still assigned: " + String.join(", ", waiting.out()) + ".";
    }

    private String noLongerRequested(Stream<PostedPage> broadcasts) {
        String gone = broadcasts
                .flatMap(it -> it.units().stream())
                .filter(unit -> !waiting.out().contains(unit))
                .distinct()
                .collect(joining(", "));
        return gone.isEmpty() ? "" : "\nNo longer requested: " + gone + ".";
    }
}
