package org.greenline.allcall.planning;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.rules.Apparatus;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.schema.allcall.AllCall;

/**
 * The words of an all-call, for the air and for the page. Every agency reads them, so they name the staging area and
 * never the caller's location.
 *
 * @param channel where the units give their status; empty when none is established
 */
public record BroadcastText(AllCall call, Apparatus apparatus, String channel) {
    private static final String ANSWER = "Agencies, confirm or decline each unit with dispatch.";

    String regions(boolean first, List<TaskForceRoster> rosters, int needed, String requester) {
        String regions = (rosters.size() == 1 ? "Region " : "Regions ")
                + and(rosters.stream().map(TaskForceRoster::region).sorted().toList());
        return sentences(
                first
                        ? "%s. %d-Region All-Call: %s.".formatted(call.pageName(), rosters.size(), regions)
                        : "%s, expanded to %s.".formatted(call.pageName(), regions),
                "%d %s%s needed for %s, Type %d preferred."
                        .formatted(
                                needed,
                                first ? "" : "more ",
                                needed == 1 ? "engine" : "engines",
                                call.event(),
                                apparatus.preferred()),
                orders(),
                "Requested by " + requester + ".",
                ANSWER);
    }

    String anyAvailable(String kindName, int needed, String requester) {
        return sentences(
                call.pageName() + ", expanded to any available resource.",
                "Needed for %s: %d more × %s.".formatted(call.event(), needed, kindName),
                orders(),
                "Requested by " + requester + ".",
                ANSWER);
    }

    public String substitute(String unit) {
        return sentences(
                "%s. %s is requested for %s.".formatted(call.pageName(), unit, call.event()), orders(), ANSWER);
    }

    /** For the unit that a swap has put in another's place. */
    public String relief(String unit, String left, boolean diverted) {
        return sentences(
                "%s. %s%s takes the place of %s.".formatted(call.pageName(), diverted ? "DIVERTED: " : "", unit, left),
                orders());
    }

    /** For a unit whose release was a mistake. */
    public String notCancelled(String unit, boolean toAnswer) {
        return sentences(
                "%s. NOT CANCELLED: %s is still needed.".formatted(call.pageName(), unit),
                orders(),
                toAnswer ? ANSWER : "");
    }

    /** The whole of the orders, since the page may replace one that has not gone. */
    public String newOrders(String whom, String oldChannel, boolean toAnswer) {
        return sentences(
                "%s, new orders for %s.".formatted(call.pageName(), whom),
                orders(),
                oldChannel.isEmpty() || oldChannel.equals(channel)
                        ? ""
                        : "Leave " + oldChannel + (channel.isEmpty() ? ", and status on your usual channel." : "."),
                toAnswer ? ANSWER : "");
    }

    /** The same words for units on another channel. */
    public BroadcastText on(String other) {
        return new BroadcastText(call, apparatus, other);
    }

    /** Those that stay come first, since a pager may cut the rest off. */
    public static String standDown(
            AllCall call, String reason, List<String> staying, String channels, List<String> released) {
        return sentences(
                "%s is stood down: no more units are needed at %s."
                        .formatted(call.pageName(), call.staging().place()),
                reason.isEmpty() || reason.matches(".*[.!?]") ? reason : reason + ".",
                staying.isEmpty() ? "No unit stays." : "Staying until released: " + String.join(", ", staying) + ".",
                channels,
                released.isEmpty() ? "" : "Released now: " + String.join(", ", released) + ".");
    }

    public static String reportTo(String place) {
        return "Report to " + place + ".";
    }

    public static String statusOn(String channel) {
        return channel.isEmpty() ? "" : "Status on " + channel + ".";
    }

    /** A line for each task force, so that an agency finds its own units on the page. */
    public static String roll(List<Lineup> forces) {
        return forces.stream()
                .filter(force -> !force.units().isEmpty())
                .map(force -> force.units().stream()
                        .map(unit -> unit.designator() + (unit.leader() ? " (leader)" : ""))
                        .collect(joining(", ", "\n" + force.name() + ": ", "")))
                .collect(joining());
    }

    /** As in "7, 8 & 9". */
    static String and(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(joining(", ")).replaceFirst(", (?=[^,]*$)", " & ");
    }

    private String orders() {
        return sentences(reportTo(call.staging().place()), call.staging().staff(), statusOn(channel));
    }

    private static String sentences(String... sentences) {
        return Stream.of(sentences).filter(it -> !it.isEmpty()).collect(joining(" "));
    }
}
