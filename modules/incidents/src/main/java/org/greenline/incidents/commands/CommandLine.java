package org.greenline.incidents.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.incidents.BoardReader;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.incidents.dispatch.NotAgreed;
import org.greenline.incidents.updates.ShowIncident;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Refusal;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Carries out a typed line, whole or not at all. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class CommandLine {

    public static final String FIELD = "command";

    /**
     * What came of a line.
     *
     * @param show an incident that the dispatcher asked to see
     * @param next a line to offer, which does what was only shown
     */
    public record Outcome(
            String confirmation,
            @Nullable Long show,
            @Nullable String next) {

        public static Outcome of(String confirmation) {
            return new Outcome(confirmation, null, null);
        }
    }

    @Inject
    Grammar grammar;

    @Inject
    Applier applier;

    @Inject
    BoardReader board;

    /** For a program, which is never asked whether it is sure. A request still shows who would go, until it ends in "!". */
    public Outcome run(String typed) {
        return run(typed, false, "", LateLine.NONE, LineTimes.NOW);
    }

    /**
     * For a dispatcher, who is first shown the effect of a line that is in doubt or hard to undo.
     *
     * @param seen the words that this line confirms, or empty. If its effect is no longer that, the new one is shown
     */
    public Outcome runAtConsole(String typed, String seen, LateLine late, LineTimes times) {
        return run(typed, true, seen, late, times);
    }

    /**
     * Refuses a form's act that is sent again, if the incident's log has had a line of this kind since it was entered.
     *
     * @param starting what such a line starts with, as a status does with its unit; empty for any
     */
    public void requireUnchanged(long incident, LateLine late, LogKind kind, String starting) {
        if (!late.equals(LateLine.NONE)) {
            late.overtakenBy(
                            applier.snapshot(),
                            incident,
                            line -> line.kind() == kind && line.wording().startsWith(starting))
                    .ifPresent(change -> {
                        throw new Conflict(change);
                    });
        }
    }

    /** The line that keeps these words as a note; absent when it cannot be told on which incident. */
    public @Nullable String asNote(String typed) {
        return grammar.asNote(typed, applier.snapshot()).orElse(null);
    }

    /** The units in a form's list, told apart as a line's are. */
    public List<String> unitsIn(String typed) {
        return typed.strip().contains(" ")
                ? UnitList.split(typed, applier.snapshot().manual())
                : UnitList.split(typed);
    }

    /** Whether the command line would act on these words, and not take them for radio traffic. */
    public boolean isCommand(String typed) {
        return wouldAct(typed, certainty -> certainty != Certainty.SENTENCE);
    }

    /** Whether these words ask for units. */
    public boolean isRequest(String typed) {
        return wouldAct(typed, certainty -> certainty == Certainty.PROPOSAL);
    }

    /** A refusal ends the transaction, so each line is tried in a call of its own. */
    private boolean wouldAct(String typed, Predicate<Certainty> counts) {
        try {
            ParsedLine line = grammar.parse(TypedText.required(FIELD, "A command", typed, 1000), applier.snapshot());
            applier.preview(line.command());
            return counts.test(line.certainty());
        } catch (NotAgreed stillACommand) {
            return true;
        } catch (Refusal notACommand) {
            return false;
        }
    }

    private Outcome run(String typed, boolean atConsole, String seen, LateLine late, LineTimes times) {
        try {
            ParsedLine line = grammar.parse(TypedText.required(FIELD, "A command", typed, 1000), applier.snapshot());
            Function<Decision, Optional<String>> lateness = line.command() instanceof NeverLate
                    ? it -> Optional.empty()
                    : it -> late.overtakenBy(it).or(() -> times.reassignment(it));
            try {
                return carryOut(line, atConsole, seen, lateness);
            } catch (NotAgreed e) {
                if (!atConsole) {
                    throw e;
                }
                return carryOut(NotAgreed.asking(line, !seen.isEmpty()), true, seen, lateness);
            }
        } catch (BadInput e) {
            throw new BadInput(FIELD, String.valueOf(e.getMessage()));
        }
    }

    private Outcome carryOut(
            ParsedLine line, boolean atConsole, String seen, Function<Decision, Optional<String>> lateness) {
        Certainty certainty = line.certainty();
        if (line.command() instanceof ShowIncident show) {
            return new Outcome("", applier.preview(show).result(), null);
        }
        if (certainty == Certainty.SENTENCE && !atConsole) {
            throw new BadInput(
                    FIELD,
                    line.doubt() + " Nothing was done. Put \"note\" before the words to log them, or write: "
                            + line.confirming());
        }
        if (certainty == Certainty.PROPOSAL
                || certainty == Certainty.SENTENCE
                || (certainty == Certainty.UNUSUAL && atConsole)) {
            return shown(line, line.doubt(), applier.preview(line.command()).decision());
        }
        Predicate<Decision> goAhead = it -> seen.isEmpty()
                ? !atConsole
                        || certainty == Certainty.CONFIRMED
                        || it.question().isEmpty()
                : seen.endsWith(effectOf(it));
        // Asked before the decision is stored, since its own lines would then count as news.
        List<String> overtaken = new ArrayList<>();
        Decision decision = applier.apply(line.command(), it -> {
                    lateness.apply(it).ifPresent(overtaken::add);
                    return overtaken.isEmpty() && goAhead.test(it);
                })
                .decision();
        if (!overtaken.isEmpty()) {
            return shown(line, overtaken.get(0), decision);
        }
        return goAhead.test(decision)
                ? Outcome.of(decision.answer() + offersAfter(decision))
                : shown(line, seen.isEmpty() ? line.doubt() : whatChanged(decision), decision);
    }

    /** Whoever frees a unit is told at once which call is waiting for it. */
    private String offersAfter(Decision decision) {
        Set<String> freed = decision.changes(StateChange.StatusSet.class).stream()
                .filter(it -> it.to() == UnitStatus.AVAILABLE)
                .flatMap(it -> it.units().stream())
                .map(unit -> unit.designator().text())
                .collect(toSet());
        Set<Long> left = decision.incidentsLoggedOn().collect(toSet());
        return freed.isEmpty()
                ? ""
                : board.offers().stream()
                        .filter(it -> it.from() == null
                                && !left.contains(it.incident())
                                && Stream.of(it.unit().split(", ", -1)).anyMatch(freed::contains))
                        .map(it -> " #" + it.incident() + ": " + it.text())
                        .collect(joining());
    }

    /** For an effect that sends, pages or moves units, which may then go by a place that nobody has found. */
    private static String unlocated(Decision decision) {
        boolean concernsUnits = Stream.of(LogKind.DISPATCH, LogKind.REQUEST, LogKind.PAGE, LogKind.MERGE)
                        .anyMatch(decision::logs)
                && (decision.logs(LogKind.MERGE) || !decision.logs(LogKind.CLOSED));
        return decision.incidentsLoggedOn()
                .map(decision::incident)
                .filter(it ->
                        concernsUnits && it.closedAt() == null && it.scene().lat() == null)
                .map(it -> " #" + it.id() + " is unlocated, so which units are closest is not known.")
                .collect(joining());
    }

    /** Another console may have met the same need, so this names what went last. A page's own effect says what it follows. */
    private static String whatChanged(Decision decision) {
        boolean bearsOnUnitsSent = !decision.logs(LogKind.PAGE) && !decision.logs(LogKind.CORRECTION);
        return "Not done: things changed after you were asked."
                + decision.incidentsLoggedOn()
                        .limit(1)
                        .flatMap(incident -> decision.log(incident).stream())
                        .filter(line -> line.kind() == LogKind.DISPATCH && bearsOnUnitsSent)
                        .map(line -> " The latest dispatch to it: " + line.wording())
                        .reduce("", (earlier, later) -> later);
    }

    private static Outcome shown(ParsedLine line, String why, Decision decision) {
        String goOn = line.certainty() == Certainty.PROPOSAL ? " Enter sends." : " Enter does it.";
        return new Outcome(
                (why + unlocated(decision) + " " + effectOf(decision)).strip() + goOn, null, line.confirming());
    }

    private static String effectOf(Decision decision) {
        String logged = decision.logged().stream().map(LogEntry::wording).collect(joining(" "));
        return !decision.question().isEmpty()
                ? decision.question()
                : logged.isEmpty() ? "Would change nothing." : "Would log: " + logged;
    }
}
