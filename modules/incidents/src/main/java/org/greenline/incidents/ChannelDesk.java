package org.greenline.incidents;

import static java.util.stream.Collectors.joining;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.RadioPractice.Act;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Typed;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.RadioPlan;
import org.jspecify.annotations.Nullable;

/** An incident's channels and staging area. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class ChannelDesk {

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentFiles files;

    @Inject
    Dispatching dispatching;

    @Inject
    Assignments assignments;

    @Inject
    Briefings briefings;

    @Inject
    IncidentLog log;

    /** What is left blank stays as it is, so two operators can each set one part; "none" takes a part away. */
    public RadioPlan establish(long id, @Nullable String command, @Nullable String tactical, @Nullable String staging) {
        Incident incident = files.lockOpen(id);
        RadioPlan was = incident.radioPlan();
        RadioPlan now = new RadioPlan(
                part(Typed.line("commandChannel", "The command channel", command, 60), was.commandChannel()),
                part(Typed.line("tacticalChannel", "The tactical channel", tactical, 60), was.tacticalChannel()),
                part(Typed.line("stagingArea", "The staging area", staging, 300), was.stagingArea()));
        if (now.equals(was)) {
            return now;
        }
        boolean moved = !was.commandChannel().isEmpty() && !now.commandChannel().equals(was.commandChannel());
        if (moved) {
            assignments.on(id).forEach(assignment -> assignment.switchTo(""));
        }
        Manual manual = shelf.inForce();
        Act act = moved ? Act.MOVE_CHANNEL : Act.TELL_CHANNELS;
        incident.establish(now);
        String plan = now.inWords().isEmpty() ? "no channels or staging area" : now.inWords();
        log.add(id, LogKind.RADIO, (moved ? "Moved: " : "Established: ") + plan + ".", RadioPractice.cite(manual, act));
        briefings.tellEveryone(manual, incident, act);
        return now;
    }

    public void moveUnits(long id, List<String> units, @Nullable String channel) {
        String to = Typed.required("channel", "The channel", channel, 60);
        Incident incident = files.lockOpen(id);
        Set<Long> ids = dispatching.identify(units);
        if (ids.isEmpty()) {
            throw new BadInput(Dispatching.FIELD, "Name the units to move.");
        }
        List<Assignment> moving = assignments.on(id).stream()
                .filter(it -> ids.contains(it.unitId()))
                .toList();
        if (moving.size() < ids.size()) {
            throw new Conflict("Not all of " + String.join(", ", units) + " are on incident #" + id + ".");
        }
        moving.forEach(assignment -> assignment.switchTo(to));
        Manual manual = shelf.inForce();
        String names = moving.stream().map(Assignment::designator).collect(joining(", "));
        log.add(id, LogKind.RADIO, "Moved " + names + " to " + to + ".", RadioPractice.cite(manual, Act.MOVE_CHANNEL));
        briefings.tellMoved(manual, incident, names, to);
    }

    private static String part(String typed, String was) {
        return typed.isEmpty() ? was : typed.equalsIgnoreCase("none") ? "" : typed;
    }
}
