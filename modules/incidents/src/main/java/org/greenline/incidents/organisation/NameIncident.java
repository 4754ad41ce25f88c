package org.greenline.incidents.organisation;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Gives an incident the name that command calls it by.
 *
 * @param name blank takes the name away
 */
public record NameIncident(long incident, @Nullable String name) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String given = TypedText.line("name", "The name", name, 60);
        Incident it = decision.openIncident(incident);
        String was = it.name();
        if (!given.equals(was)) {
            decision.edit(it).nameAs(given);
            String text = given.isEmpty()
                    ? "No longer named “" + was + "”."
                    : "Named “" + given + (was.isEmpty() ? "”." : "”, in place of “" + was + "”.");
            decision.log(incident, LogKind.ORGANISATION, text);
            if (!was.isEmpty()) {
                decision.askFirst("#%d, %s at %s, is named “%s”. Would %s."
                        .formatted(
                                incident,
                                it.type(),
                                it.scene().locationText(),
                                was,
                                given.isEmpty() ? "take that name away" : "rename it “" + given + "”"));
            }
        }
        decision.answer("#" + incident + (given.isEmpty() ? " has no name." : " is named “" + given + "”."));
        return NoResult.DONE;
    }
}
