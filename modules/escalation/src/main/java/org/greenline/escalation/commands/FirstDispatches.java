package org.greenline.escalation.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.greenline.escalation.orders.FirstDispatch;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;

/** Finds an incident's first dispatch among its assignments. Those that were made at one instant went together. */
final class FirstDispatches {

    private FirstDispatches() {}

    static FirstDispatch of(Snapshot at, long incident) {
        List<ResourceRequest> singles = at.rowsOn(incident, ResourceRequest.class).stream()
                .filter(it -> it.way() == Way.SINGLE_RESOURCE)
                .toList();
        Map<Instant, List<Assignment>> dispatches = at.rowsOn(incident, Assignment.class).stream()
                .filter(it -> !it.beyondFirstAlarm() && singles.stream().noneMatch(request -> wentFor(request, it)))
                .collect(groupingBy(Assignment::dispatchedAt, TreeMap::new, toList()));
        // A dispatch that was wholly called off or replaced is made again by the next.
        dispatches.values().removeIf(sent -> sent.stream().allMatch(Assignment::droppedOut));
        List<FirstDispatch.Sent> own = new ArrayList<>();
        boolean newType = false;
        for (LogEntry line : at.log(incident)) {
            newType |= line.kind() == LogKind.TYPE;
            List<Assignment> sent = line.kind() == LogKind.DISPATCH ? dispatches.remove(line.loggedAt()) : null;
            if (sent != null) {
                own.add(new FirstDispatch.Sent(Assignments.units(at, sent), newType));
                newType = false;
            }
        }
        // What is left was dispatched on another incident.
        return new FirstDispatch(
                own,
                Assignments.units(at, dispatches.values().stream().findFirst().orElse(List.of())));
    }

    private static boolean wentFor(ResourceRequest request, Assignment sent) {
        return request.units().contains(sent.unitId()) && !sent.dispatchedAt().isBefore(request.requestedAt());
    }
}
