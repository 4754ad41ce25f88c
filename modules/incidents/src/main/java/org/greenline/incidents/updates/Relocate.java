package org.greenline.incidents.updates;

import java.util.Objects;
import org.greenline.incidents.IncidentMoved;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UrgentTasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/**
 * Corrects where an incident is, and gives the answer in words. With no text, it changes the SRA flag alone.
 *
 * @param replace whether words that are no known place replace the location, and are not added to it
 */
public record Relocate(long incident, Whereabouts whereabouts, boolean replace) implements IncidentCommand<String> {

    public Relocate(long incident, Whereabouts whereabouts) {
        this(incident, whereabouts, false);
    }

    @Override
    public String decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Location from = SceneMapper.location(it.scene());
        Boolean sra = whereabouts.sra();
        if (sra == null) {
            SceneMapper.required(decision.locate(whereabouts));
        }
        Location found = BetterLocation.of(decision, from, whereabouts, replace);
        boolean overrideStands =
                sra == null && isOverridden(decision, it, from) && BetterLocation.isSameGround(from, found);
        Location to = sra != null ? found.inSra(sra) : overrideStands ? found.inSra(from.sra()) : found;
        if (it.sraOverridden() != (sra != null || overrideStands)) {
            decision.edit(it).overrideSra(!it.sraOverridden());
        }
        decision.answer(move(decision, it, from, to));
        return decision.answer();
    }

    /** Stores the new location, tells the units if it is another place, and gives the answer. */
    static String move(Decision decision, Incident incident, Location from, Location to) {
        String number = "#" + incident.id();
        if (to.equals(from)) {
            return number + " is already at " + SceneMapper.inWords(to) + (to.sra() ? ", in the SRA." : ".");
        }
        boolean samePoint = Objects.equals(to.position(), from.position());
        boolean samePlace = samePoint && to.text().equals(from.text());
        boolean detail = samePoint && to.text().startsWith(from.text() + ", ");
        String area = to.sra() == from.sra() ? "" : to.sra() ? " Now in the SRA." : " Now outside the SRA.";
        String what = samePlace
                ? "Still at " + to.text()
                : detail
                        ? "Added to the location: " + to.text()
                        : "Moved from " + from.text() + " to " + SceneMapper.inWords(to);
        decision.log(incident.id(), LogKind.LOCATION, what + "." + area);
        decision.edit(incident).moveTo(SceneMapper.of(to));
        if (!samePlace) {
            tellUnits(decision, incident, from, to);
        }
        Tasks.raiseDue(decision, incident);
        if (samePlace) {
            return number + " stays at " + to.text() + "." + area;
        }
        return detail
                ? "%s is at %s. The point on the map has not moved; for another place, write \"%1$s location only …\".%s"
                        .formatted(number, to.text(), area)
                : "Moved " + number + " to " + SceneMapper.inWords(to) + "." + area;
    }

    /** An incident from before the flag was kept shows its override only by differing from the map. */
    private static boolean isOverridden(Decision decision, Incident incident, Location at) {
        return incident.sraOverridden() || (incident.priority() == null && at.sra() != SetSra.byTheMap(decision, at));
    }

    private static void tellUnits(Decision decision, Incident incident, Location from, Location to) {
        UrgentTasks.moved(
                decision, incident, to.text().equals(from.text()) ? "the point first given for it" : from.text());
        decision.publish(new IncidentMoved(incident.id(), from.text()));
        if (ViolentScene.saidIn(decision.manual(), from.text()).isEmpty()) {
            StagingTasks.inLocation(decision, incident, "", to);
        }
        if (StagingTasks.violenceOn(decision, incident).isPresent()) {
            StagingTasks.reported(decision, incident);
        } else {
            StagingTasks.besideViolence(decision, incident, Vicinity.likelyDuplicates(decision, to, incident.type()));
        }
        decision.consequences().forEach(it -> it.located(decision, incident));
    }
}
