package org.greenline.incidents.updates;

import java.util.List;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Allowed after the close too, since word often comes late. */
public record AddNote(long incident, @Nullable String text) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String note = TypedText.lines("note", "The note", text, 4000);
        TypedText.required("note", "The note", note, 4000);
        Incident it = decision.incident(incident);
        if (it.mergedInto() != null) {
            // Its crews are on the other, where nobody would see this.
            throw new Conflict("#%d was merged into #%d, so the note was not added. Add it there."
                    .formatted(incident, it.mergedInto()));
        }
        record(decision, it, null, note);
        return NoResult.DONE;
    }

    /** A note is where radio traffic lands, so a word of violence in it counts as in a call or a report. */
    static void record(Decision decision, Incident incident, @Nullable UnitView from, String note) {
        if (incident.closedAt() == null) {
            String speaker = from == null ? "a note" : from.designator().text();
            ViolentScene.describedIn(decision.manual(), note)
                    .ifPresent(word -> StagingTasks.warn(
                            decision, incident, topicAfter(decision.log(incident.id())), speaker, word));
        }
        if (from == null) {
            decision.log(incident.id(), LogKind.NOTE, note);
        } else {
            decision.logFrom(from, incident.id(), LogKind.NOTE, note, null);
        }
        decision.answer("Noted on #" + incident.id() + ".");
        if (incident.closedAt() == null) {
            decision.consequences().forEach(it -> it.noted(decision, incident, note));
        }
    }

    /** The topic of the tasks of the note that follows these lines, which go if it is struck through. */
    static String topicAfter(List<LogEntry> earlier) {
        return "note:"
                + earlier.stream().filter(it -> it.kind() == LogKind.NOTE).count();
    }
}
