package org.greenline.incidents.updates;

import java.util.Objects;
import org.greenline.incidents.IncidentMoved;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UrgentTasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Corrects where an incident is. */
public record Relocate(long incident, Whereabouts whereabouts) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Location from = SceneMapper.location(it.scene());
        Location to = SceneMapper.required(decision.locate(whereabouts));
        if (!to.equals(from)) {
            String area = to.sra() == from.sra() ? "" : to.sra() ? " Now in the SRA." : " Now outside the SRA.";
            decision.log(
                    incident,
                    LogKind.LOCATION,
                    "Moved from " + from.text() + " to " + SceneMapper.inWords(to) + "." + area);
            decision.edit(it).moveTo(SceneMapper.of(to));
            if (!to.text().equals(from.text()) || !Objects.equals(to.position(), from.position())) {
                tellUnits(decision, it, from, to);
            }
            Tasks.raiseDue(decision, it);
        }
        return NoResult.DONE;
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
    }
}
