package org.greenline.allcall;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.allcall.AllCallFiles.Held;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.Holds;
import org.greenline.incidents.IncidentClosed;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.IncidentFiles;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;

/** Ends an all-call, on a dispatcher's word or with its incident, and tells every agency. */
@ApplicationScoped
class StandDowns {
    @Inject
    AllCallFiles files;

    @Inject
    IncidentFiles incidents;

    @Inject
    IncidentDesk desk;

    @Inject
    Holds holds;

    @Inject
    Callout callout;

    @Inject
    Checklist checklist;

    @Inject
    Clock clock;

    /** While the incident goes on, units that are at work stay on it. */
    void standDown(AllCall call, String reason, boolean incidentGoesOn) {
        List<Held> asked = files.held(call).stream()
                .filter(it -> it.stage() != Stage.DECLINED)
                .toList();
        List<Held> staying = asked.stream()
                .filter(it -> incidentGoesOn && it.stage() == Stage.ASSIGNED)
                .toList();
        List<Held> leaving = asked.stream()
                .filter(it -> it.stage().holdsUnit() && !staying.contains(it))
                .toList();
        holds.release(leaving.stream().map(Held::assignment).toList());
        staying.forEach(it -> it.row().follow(holds.move(it.assignment(), incidents.get(call.incidentId()))));

        String words = Broadcast.standDown(call, reason, !staying.isEmpty());
        call.standDown(words, clock.instant());
        callout.page(
                call,
                PageKind.STAND_DOWN,
                call.pageName() + " is stood down",
                words,
                asked.stream().map(Held::unit).distinct().toList());
        String released = leaving.stream().map(Held::name).collect(joining(", "));
        callout.log(call, LogKind.REQUEST, words + (released.isEmpty() ? "" : " Released " + released + "."), null);
        if (incidentGoesOn) {
            checklist.standDown(call);
        }
        files.stagingEvent(call).ifPresent(event -> desk.close(event.id(), "The all-call was stood down."));
    }

    void incidentClosed(@Observes IncidentClosed closed) {
        files.standingOn(closed.id())
                .filter(call -> call.incidentId() == closed.id())
                .ifPresent(call -> standDown(files.lock(call.id()), "The incident is closed.", false));
    }
}
