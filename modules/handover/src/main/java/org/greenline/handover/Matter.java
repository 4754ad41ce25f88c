package org.greenline.handover;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.greenline.allcall.AllCallBoard;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.attention.Emergency;
import org.greenline.incidents.attention.Overdue;
import org.greenline.kernel.BadInput;
import org.greenline.schema.escalation.ResourceRequest;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the next shift must know. Its mark changes only when it becomes news again, so a unit's status does not
 * change it, and a second alarm does. A screen sends back the marks of what it showed.
 */
public record Matter(String mark, String text) {
    private static final int MARK_LENGTH = 4;
    private static final Pattern MARKS = Pattern.compile("(?:[0-9a-z]{" + MARK_LENGTH + "})*");

    /** Starts the marks, so that there is something to send when nothing stands. */
    private static final String PREFIX = "s";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MMM d HH:mm", Locale.US);

    public static List<Matter> allOf(ShiftState now, ZoneId zone) {
        List<Matter> all = new ArrayList<>();
        for (Emergency it : now.emergencies()) {
            all.add(of(
                    "MAYDAY from " + it.who() + (it.incident() == null ? "" : " on #" + it.incident()) + ": "
                            + it.where(),
                    "mayday",
                    it.id()));
        }
        for (StandingIncident it : now.open()) {
            addIncident(all, it, zone);
        }
        for (StandingIncident it : now.held()) {
            addIncident(all, it, zone);
        }
        for (RequestView it : now.requests()) {
            String stage = it.due() ? "Due" : it.stage() == ResourceRequest.Stage.PLANNED ? "Planned" : "Not filled";
            all.add(of(stage + " on #" + it.incident() + ": " + it.wording(), "request", it.id(), it.due()));
        }
        for (AllCallBoard.Summary it : now.allCalls()) {
            all.add(of("All-call on #" + it.incident() + ", staging at " + it.site(), "all-call", it.id()));
        }
        for (Watch.LawAlert it : now.law()) {
            all.add(of("Law not started on #" + it.incident() + ": " + it.wording(), "law", it.id()));
        }
        for (ShiftState.UnitOut it : now.outOfService()) {
            String text = it.designator() + " is out of service" + until(it.expectedBack(), it.reason(), zone);
            all.add(of(text, "out", it.designator(), it.since()));
        }
        for (Overdue it : now.overdue()) {
            String text = "Overdue" + (it.incident() == null ? "" : " on #" + it.incident()) + ": " + it.text();
            all.add(of(text, "overdue", it.incident() + " " + it.kind(), it.dueAt()));
        }
        for (ShiftState.Concern it : now.concerns()) {
            all.add(of(
                    (it.incident() == null ? "" : "#" + it.incident() + ": ") + it.text(),
                    it.incident() + it.subject()));
        }
        for (LogLine it : now.entries()) {
            all.add(of("Logged by " + it.by() + ": " + it.text(), "entry", it.id()));
        }
        return all;
    }

    public static String marksOf(List<Matter> matters) {
        return PREFIX + matters.stream().map(Matter::mark).collect(Collectors.joining());
    }

    /** Those that were not among what was seen. */
    public static List<Matter> newSince(String seen, List<Matter> matters) {
        if (!seen.startsWith(PREFIX) || !MARKS.matcher(seen.substring(1)).matches()) {
            throw new BadInput(
                    "seen", "That does not say what was seen. Read the handover again, then acknowledge it.");
        }
        Set<String> marks = new HashSet<>();
        for (int at = PREFIX.length(); at < seen.length(); at += MARK_LENGTH) {
            marks.add(seen.substring(at, at + MARK_LENGTH));
        }
        return matters.stream().filter(it -> !marks.contains(it.mark())).toList();
    }

    private static void addIncident(List<Matter> all, StandingIncident it, ZoneId zone) {
        boolean held = it.state() == IncidentState.HELD;
        String units = it.units().stream()
                .map(StandingIncident.AssignedUnit::designator)
                .collect(Collectors.joining(", "));
        String text = "#%d %s%s at %s, priority %d, %s"
                        .formatted(
                                it.id(),
                                it.eventType(),
                                it.alarmLevel() > 1 ? " alarm " + it.alarmLevel() : "",
                                it.location(),
                                it.priority(),
                                it.stateInWords().toLowerCase(Locale.ROOT))
                + (held ? until(it.heldUntil(), it.holdReason(), zone) : "")
                + (units.isEmpty() ? "" : " with " + units)
                + (it.command().isEmpty() ? "" : "; " + it.command() + " has command")
                + (it.tasks().isEmpty() ? "" : "; " + it.tasks().size() + " to do");
        all.add(of(text, "incident", it.id(), it.eventType(), it.alarmLevel(), it.priority(), it.location(), held));
        if (!it.commandGivenUpBy().isEmpty()) {
            all.add(of("Nobody has command of #" + it.id(), "command", it.id(), it.commandGivenUpBy()));
        }
        it.tasks().stream()
                .filter(IncidentView.Task::urgent)
                .forEach(task -> all.add(of("Urgent on #" + it.id() + ": " + task.text(), "task", task.id())));
    }

    private static String until(@Nullable Instant time, String reason, ZoneId zone) {
        return (time == null ? "" : " until " + TIME.format(time.atZone(zone)))
                + (reason.isEmpty() ? "" : " (" + reason + ")");
    }

    private static Matter of(String text, Object... identity) {
        CRC32 sum = new CRC32();
        sum.update(Arrays.toString(identity).getBytes(StandardCharsets.UTF_8));
        String digits = "000" + Long.toString(sum.getValue(), Character.MAX_RADIX);
        return new Matter(digits.substring(digits.length() - MARK_LENGTH), text);
    }
}
