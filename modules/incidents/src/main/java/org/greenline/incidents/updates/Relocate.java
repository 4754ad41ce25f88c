package org.greenline.incidents.updates;

import java.util.Objects;
import org.greenline.incidents.Scenes;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.Warnings;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Corrects where an incident is. */
public record Relocate(long incident, Whereabouts whereabouts) implements IncidentCommand<Done> {

    @Override
    public Done decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Location from = Scenes.location(it.scene());
        Location to = Scenes.required(decision.locate(whereabouts));
        if (!to.equals(from)) {
            String area = to.sra() == from.sra() ? "" : to.sra() ? " Now in the SRA." : " Now outside the SRA.";
            decision.log(
                    incident, LogKind.LOCATION, "Moved from " + from.text() + " to " + Scenes.inWords(to) + "." + area);
            decision.edit(it).moveTo(Scenes.of(to));
            if (!to.text().equals(from.text())) {
                Warnings.moved(decision, it, from.text());
            } else if (!Objects.equals(to.position(), from.position())) {
                Warnings.moved(decision, it, "the point first given for it");
            }
            Tasks.raiseDue(decision, it);
        }
        return Done.DONE;
    }
}
