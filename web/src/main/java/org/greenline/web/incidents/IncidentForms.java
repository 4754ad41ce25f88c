package org.greenline.web.incidents;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.RadioDesk;
import org.greenline.incidents.TaskDesk;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.console.ActAnswer;
import org.greenline.web.console.ActTimes;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;
import org.jspecify.annotations.Nullable;

/** The acts on an incident's page. Each request holds its whole act, so that it can be repeated from any page. */
@Model
public class IncidentForms {

    @Inject
    IncidentDesk desk;

    @Inject
    RadioDesk radio;

    @Inject
    TaskDesk tasks;

    @Inject
    CommandLine commandLine;

    @Inject
    KeyedActs acts;

    @Inject
    ActTimes times;

    public void act() {
        long id = ButtonParameters.number("incident");
        // Before the act's transaction, which words that are no command would end.
        String location = ButtonParameters.text("location").strip();
        boolean strayCommand = !location.isEmpty() && commandLine.isCommand(location);
        ActAnswer answer = acts.once(() -> {
            if (strayCommand) {
                throw new BadInput(
                        "location",
                        "That reads as a command, so #" + id
                                + " was not moved. Commands go in the command line (Alt+C).");
            }
            return ActAnswer.done(carryOut(id));
        });
        // The cursor starts in the note, so a hurried command often lands there.
        boolean noted = answer.state() == ActAnswer.State.DONE
                && ButtonParameters.text("act").equals("note");
        answer.with("command", noted ? asCommand(ButtonParameters.text("note").strip(), id) : null)
                .send();
    }

    private @Nullable String asCommand(String note, long id) {
        if (commandLine.isCommand(note)) {
            return note;
        }
        if (note.matches("(?s)#(?!" + id + "\\b)\\d+ .+")) {
            // It was meant for another incident, whose crews would otherwise never hear of it.
            return commandLine.asNote(note);
        }
        String onThisIncident = "#" + id + " " + note;
        return commandLine.isRequest(onThisIncident) ? onThisIncident : null;
    }

    private String carryOut(long id) {
        return switch (ButtonParameters.text("act")) {
            case "balance" -> dispatch(id, List.of());
            case "units" -> dispatch(id, namedUnits());
            case "status" -> reportStatus(id);
            case "note" -> addNote(id);
            case "type" -> changeType(id);
            case "move" -> relocate(id);
            case "done" -> tickOff(id);
            case "strike" -> strikeThrough(id);
            default -> throw new NotFound("This screen has no such button. Reload it.");
        };
    }

    private List<String> namedUnits() {
        List<String> named = commandLine.unitsIn(ButtonParameters.text("units"));
        if (named.isEmpty()) {
            throw new BadInput("units", "Name the units to send.");
        }
        return named;
    }

    private String dispatch(long id, List<String> units) {
        commandLine.requireUnchanged(id, times.late(), LogKind.DISPATCH, "");
        return desk.send(id, units);
    }

    private String reportStatus(long id) {
        String unit = ButtonParameters.text("unit");
        UnitStatus status = UnitStatus.valueOf(ButtonParameters.text("status"));
        commandLine.requireUnchanged(id, times.late(), LogKind.STATUS, unit + ":");
        radio.reportOn(id, unit, status);
        return "%s: %s.".formatted(unit, status.label());
    }

    private String addNote(long id) {
        desk.note(id, ButtonParameters.text("note"));
        return "Noted on #%d.".formatted(id);
    }

    private String changeType(long id) {
        commandLine.requireUnchanged(id, times.late(), LogKind.TYPE, "");
        return "#%d is now %s."
                .formatted(id, desk.changeType(id, Suggestions.code(ButtonParameters.text("eventType"))));
    }

    private String relocate(long id) {
        commandLine.requireUnchanged(id, times.late(), LogKind.LOCATION, "");
        return desk.relocate(
                id,
                Whereabouts.typed(ButtonParameters.text("location")),
                ButtonParameters.text("known").equals("replace"));
    }

    private String tickOff(long id) {
        List<String> shown = List.of(ButtonParameters.text("task").split("-", -1));
        if (!shown.stream().allMatch(task -> task.matches("\\d{1,18}"))) {
            throw new NotFound("The button names no task. Reload the screen.");
        }
        tasks.tickOff(id, shown.stream().map(Long::valueOf).toList());
        return "Ticked off %son #%d.".formatted(shown.size() == 1 ? "" : shown.size() + " tasks ", id);
    }

    private String strikeThrough(long id) {
        desk.strikeThrough(id, ButtonParameters.number("entry"), ButtonParameters.text("reason"));
        return "Struck through on #%d.".formatted(id);
    }
}
