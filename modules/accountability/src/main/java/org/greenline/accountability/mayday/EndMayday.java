package org.greenline.accountability.mayday;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.greenline.accountability.MaydaysChanged;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.accountability.Mayday;
import org.greenline.schema.incidents.LogKind;

/**
 * Ends one caller's mayday, and no other.
 *
 * @param typed the caller's name, and then any words on how it ended
 */
public record EndMayday(String typed) implements Command<NoResult> {

    private static final Pattern WORD_END = Pattern.compile("(?<=[^\\s:,])(?:[\\s:,]+|$)");

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(lookup.part(MaydayStore.class).incidentsWithOne());
    }

    @Override
    public NoResult decide(Decision decision) {
        String text = TypedText.line("who", "The caller and the outcome", typed, 1000);
        List<Mayday> standing = decision.part(MaydayStore.class).standing();
        // The longest name first: "Truck 1 Entry" is not Truck 1.
        for (MatchResult end : WORD_END.matcher(text)
                .results()
                .sorted(comparingInt(it -> -it.start()))
                .toList()) {
            MaydayCaller caller = MaydayCaller.of(decision, text.substring(0, end.start()));
            String who = caller.written(decision);
            List<Mayday> calls = standing.stream()
                    .filter(it ->
                            it.caller().equalsIgnoreCase(who) || it.caller().equalsIgnoreCase(caller.name()))
                    .toList();
            if (!calls.isEmpty()) {
                end(decision, caller, calls, text.substring(end.end()), standing);
                return NoResult.DONE;
            }
            if (!caller.units().isEmpty()) {
                break;
            }
        }
        throw new Conflict(
                standing.isEmpty()
                        ? "No mayday stands."
                        : "Nothing was ended. Name the caller, as in \"end mayday %s\". Standing: %s."
                                .formatted(standing.get(0).caller(), callers(standing)));
    }

    private static void end(
            Decision decision, MaydayCaller caller, List<Mayday> calls, String outcome, List<Mayday> standing) {
        Mayday first = calls.get(0);
        String who = first.caller();
        calls.forEach(it -> decision.edit(it).end(decision.when()));
        String text = "Mayday from " + who + " ended" + (outcome.isEmpty() ? "." : ": " + outcome);
        for (Long incident : calls.stream().map(Mayday::incidentId).distinct().toList()) {
            decision.logAbout(caller.units(), incident, LogKind.MAYDAY, text, null);
            if (incident != null) {
                Tasks.withdraw(decision, incident, DeclareMayday.topic(who));
            }
        }
        decision.publish(new MaydaysChanged());
        // Its latest words are a part of the effect, so a confirmation lapses if more is heard meanwhile.
        Mayday last = calls.get(calls.size() - 1);
        decision.askFirst("Would end the mayday from %s on every console. Last heard at %s%s"
                .formatted(
                        who,
                        TypedTime.saidToTheSecond(last.heardAt(), decision.localTime()),
                        last.words().isEmpty() ? "." : ": “" + last.words() + "”."));
        List<Mayday> others =
                standing.stream().filter(it -> !calls.contains(it)).toList();
        decision.answer("The mayday from " + who + " is ended."
                + (others.isEmpty() ? "" : " Still standing: " + callers(others) + "."));
    }

    static String callers(List<Mayday> calls) {
        return calls.stream().map(Mayday::caller).distinct().collect(joining(", "));
    }
}
