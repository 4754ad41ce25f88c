package org.greenline.incidents.intake;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportingParty;

/** Gives an incident's first call its caller, who is often asked only once the units are on their way. A part that is left out stays. */
public record RecordCaller(long incident, ReportingParty caller) implements IncidentCommand<NoResult> {

    private static final Pattern PHONE = Pattern.compile("(?i)\\+?\\(?\\d[\\d ().-]{2,}\\d(?: ?(?:x|ext\\.?) ?\\d+)?");

    /** From a name and a number in one line, in either order. */
    public static RecordCaller typed(long incident, String words) {
        Matcher phone = PHONE.matcher(words);
        String number = phone.find() ? phone.group() : "";
        return new RecordCaller(
                incident, ReportingParty.of(words.replace(number, "").replaceAll("^[ ,;]+|[ ,;]+$", ""), number));
    }

    @Override
    public NoResult decide(Decision decision) {
        if (!caller.known()) {
            throw new BadInput("callerName", "Give the caller's name, their number or both.");
        }
        IncidentCall call = decision.rowsOn(decision.incident(incident).id(), IncidentCall.class).stream()
                .filter(it -> !it.struck())
                .findFirst()
                .orElseThrow(
                        () -> new Conflict("Every call on #" + incident + " is struck through. Add a note instead."));
        ReportingParty was = call.caller();
        ReportingParty now = new ReportingParty(
                caller.name().isEmpty() ? was.name() : caller.name(),
                caller.phone().isEmpty() ? was.phone() : caller.phone());
        boolean replacesNumber = !was.phone().isEmpty() && !was.phone().equals(now.phone());
        if (replacesNumber) {
            decision.askFirst("Would replace the first caller, " + was.inWords() + ", with " + now.inWords() + ".");
        }
        if (!now.equals(was)) {
            decision.edit(call).cameFrom(now);
            log(decision, incident, now);
        }
        decision.answer("The caller on #" + incident + " is " + now.inWords() + ".");
        return NoResult.DONE;
    }

    public static void log(Decision decision, long incident, ReportingParty caller) {
        if (caller.known()) {
            decision.log(incident, LogKind.CALLER, "Caller: " + caller.inWords());
        }
    }
}
