package org.greenline.review.records;

import java.util.List;
import java.util.Optional;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;

/**
 * The strike team or task force that a unit went with.
 *
 * @param leader its designator; empty when the team had none
 * @param members each unit once, the leader among them
 */
record UnitTeam(boolean strikeTeam, String designator, String leader, String orders, List<Run> members) {
    /** Among these runs and requests. Empty for a single resource. */
    static Optional<UnitTeam> of(Run run, List<Run> runs, List<ResourceRequest> requests) {
        String name = run.assignment().team();
        if (name.isEmpty()) {
            return Optional.empty();
        }
        List<Run> sent = runs.stream()
                .filter(it -> it.assignment().team().equals(name) && it.times().sent())
                .toList();
        List<Run> members = sent.stream()
                .map(Run::designator)
                .distinct()
                .flatMap(unit ->
                        sent.stream().filter(it -> it.designator().equals(unit)).limit(1))
                .toList();
        AllCallPlace place = run.allCall();
        if (place != null) {
            String leader = sent.stream()
                    .filter(UnitTeam::leadsOnAnAllCall)
                    .map(Run::designator)
                    .reduce("", (earlier, later) -> later);
            String orders = "Report to " + place.call().staging().place() + ". "
                    + place.call().staging().staff();
            return Optional.of(new UnitTeam(false, name, leader, orders, members));
        }
        // A team's number is used again once the team is released.
        return requests.stream()
                .filter(it -> it.team().equals(name)
                        && !it.requestedAt().isAfter(run.assignment().dispatchedAt()))
                .reduce((earlier, later) -> later)
                .map(it -> new UnitTeam(
                        it.way() == Way.STRIKE_TEAM,
                        name,
                        Optional.ofNullable(it.leader()).orElse(""),
                        it.orders(),
                        members));
    }

    String kind() {
        return strikeTeam ? "Strike team" : "Task force";
    }

    /** The ICS position of one of its units. */
    String position(Run member) {
        return member.designator().equals(leader) ? kind() + " leader, " + designator : "With " + designator;
    }

    private static boolean leadsOnAnAllCall(Run run) {
        AllCallPlace place = run.allCall();
        return place != null && place.slot().leader();
    }
}
