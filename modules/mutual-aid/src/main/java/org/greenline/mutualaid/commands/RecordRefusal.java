package org.greenline.mutualaid.commands;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.mutualaid.AidRefusal;

/** Logs that a unit's own centre will not send it, and says whom to ask next. */
public record RecordRefusal(long incident, List<String> named, String reason) implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        String why = TypedText.line("reason", "The reason", reason, 200);
        List<UnitView> units = AgreeToSend.askedFirst(decision, named);
        for (UnitView unit : units) {
            if (Assignments.unitsOn(decision, incident).contains(unit.id())) {
                throw new Conflict("%s is on #%d. If its centre wants it back, write \"%1$s cancel\" first."
                        .formatted(unit.designator(), incident));
            }
            decision.insert(new AidRefusal(incident, unit.id()));
            decision.logFrom(
                    unit,
                    incident,
                    LogKind.MUTUAL_AID,
                    "Its centre refused to send %s (%s)%s"
                            .formatted(unit.designator(), unit.agency(), why.isEmpty() ? "." : ": " + why + "."),
                    null);
        }
        List<Pick> next = AidOffers.on(decision, it);
        decision.answer("Logged the refusal of " + Assignments.names(units) + ". "
                + (next.isEmpty()
                        ? "There is no other unit to ask for."
                        : next.stream().map(Pick::withDistance).collect(joining(", ", "Ask next for ", "."))));
        return NoResult.DONE;
    }
}
