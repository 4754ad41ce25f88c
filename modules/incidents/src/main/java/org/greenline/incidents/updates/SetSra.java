package org.greenline.incidents.updates;

import java.util.Objects;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** Says whether an incident is in the State Responsibility Area or, with no word, goes back to the map's. */
public record SetSra(long incident, @Nullable Boolean inside) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Location at = SceneMapper.location(it.scene());
        boolean sra = inside == null ? byTheMap(decision, at) : inside;
        decision.edit(it).overrideSra(inside != null);
        Relocate.move(decision, it, at, at.inSra(sra));
        decision.answer("#" + incident + (sra ? " is in" : " is outside") + " the SRA.");
        return NoResult.DONE;
    }

    /** A known place has a flag of its own, which its point alone may not give. */
    static boolean byTheMap(IdLookup lookup, Location at) {
        Location byText = lookup.locate(Whereabouts.typed(at.text()));
        boolean foundByText = Objects.equals(byText.position(), at.position()) || at.position() == null;
        return foundByText
                ? byText.sra()
                : lookup.locate(new Whereabouts(at.text(), at.position(), null)).sra();
    }
}
