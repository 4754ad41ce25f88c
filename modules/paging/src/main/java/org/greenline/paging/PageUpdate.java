package org.greenline.paging;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.paging.outbox.PageWording;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;
import org.jspecify.annotations.Nullable;

/**
 * Pages an update to an incident's units. Those that it cannot reach become an urgent task.
 *
 * @param text blank for the words of the latest of the further callers
 */
public record PageUpdate(long incident, @Nullable String text) implements IncidentCommand<NoResult> {

    private static final int LIMIT = 500;
    private static final String LOGGED_AS = "Update for ";

    @Override
    public NoResult decide(Decision decision) {
        String typed = TypedText.line("text", "The update", text, LIMIT);
        Incident it = decision.openIncident(incident);
        IncidentCall call = typed.isEmpty() ? latestFurtherCall(decision) : null;
        String words = call == null ? typed : "another caller says “" + call.narrative() + "”";
        UpdateAudience audience = decision.part(UpdateAudience.class);
        List<NamedUnit> units = audience.unitsToTell(it);
        if (units.isEmpty()) {
            throw new Conflict("No unit is on its way to #" + incident + " or at work there. Add a note instead.");
        }
        Page page = call == null
                ? Page.about(it, PageKind.UPDATE, typed, units)
                : Page.about(it, PageKind.UPDATE, PageWording.ANOTHER_CALLER, units)
                        .withWordsOf(call);
        UpdateAudience.Reach reach = audience.reachOf(page);
        List<String> missed = reach.missed();
        String reached = NamedUnit.names(units).stream()
                .filter(unit -> !missed.contains(unit))
                .collect(joining(", "));
        String byRadio = missed.isEmpty()
                ? ""
                : "No recipient gets %s for %s, so use the radio."
                        .formatted(
                                call == null ? "updates" : "updates with a caller's words", String.join(", ", missed));
        decision.publish(page);
        // The caller's words are in the log already, where they can be struck.
        decision.log(
                incident,
                LogKind.PAGE,
                LOGGED_AS + String.join(", ", NamedUnit.names(units)) + ": "
                        + (call == null ? typed : "the latest caller's words."));
        if (call == null && !missed.isEmpty()) {
            Tasks.raiseUrgent(
                    decision, incident, "", "Tell " + String.join(", ", missed) + ", not paged: " + typed, null);
        }
        StagingTasks.described(decision, it, "", "an update", typed);
        String caveats = (byRadio + " " + reach.relayed()).strip();
        decision.askFirst(
                reached.isEmpty()
                        ? "Would page nobody. " + caveats
                        : ("Would page " + reached + ": " + words + (words.matches(".*[.?!]") ? " " : ". ") + caveats)
                                .strip());
        // As part of the effect, so that a confirmation lapses if another update goes first.
        lastUpdate(decision).ifPresent(last -> decision.askAlso("It would follow “" + last + "”."));
        decision.answer(
                ((reached.isEmpty() ? "Nobody was paged. " : "Paging the update to " + reached + ". ") + caveats)
                        .strip());
        return NoResult.DONE;
    }

    private Optional<String> lastUpdate(Decision decision) {
        return decision.log(incident).stream()
                .filter(line -> line.kind() == LogKind.PAGE && line.wording().startsWith(LOGGED_AS))
                .map(LogEntry::wording)
                .reduce((earlier, later) -> later);
    }

    private IncidentCall latestFurtherCall(Decision decision) {
        return decision.rowsOn(incident, IncidentCall.class).stream()
                .skip(1)
                .filter(call -> !call.struck() && !call.narrative().isEmpty())
                .reduce((earlier, later) -> later)
                .orElseThrow(() ->
                        new BadInput("text", "Say what to page. No further caller's words are on this incident."));
    }
}
