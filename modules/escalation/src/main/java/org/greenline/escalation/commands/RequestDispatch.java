package org.greenline.escalation.commands;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.AdditionalUnits;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Sends units for a request, and says what it still lacks. */
record RequestDispatch(Decision decision, Incident incident, ResourceRequest request) {

    /** Sends exactly these units, under the request's team and orders. */
    void join(List<UnitView> units) {
        List<Pick> picks = units.stream()
                .map(unit -> new Pick(unit, null, "Asked for by name"))
                .toList();
        send(new Recommendation(picks, List.of(), request.citation(), "", ""), 0, "");
    }

    /**
     * Sends those that were paged ahead and are free, those that are named, and the closest for the rest. A leader does
     * not go with none of the team's units, unless that is asked for.
     */
    Recommendation sendClosest(List<String> named, boolean evenLeaderAlone) {
        List<UnitView> given = TeamUnits.given(request, decision.fleet());
        List<UnitView> free = TeamUnits.free(given);
        Recommendation chosen = new AdditionalUnits(TeamUnits.lacking(request, free), named, request.citation())
                .choose(decision, incident, free, List.of());
        List<UnitView> units = RequestUnits.unitsOf(chosen);
        String remarks = given.stream()
                .filter(unit -> !free.contains(unit))
                .map(unit -> " %s was paged ahead, and is not free: %s."
                        .formatted(unit.designator(), unit.status().label()))
                .collect(joining());
        boolean alone = TeamUnits.leaderAlone(request, units)
                && Assignments.on(decision, incident.id()).stream()
                        .noneMatch(it -> it.team().equals(request.team()));
        if (alone && evenLeaderAlone) {
            String text = "%s goes alone as the leader of %s, with none of its units."
                    .formatted(Assignments.names(units), request.team());
            decision.log(incident.id(), LogKind.OVERRIDE, text, request.citation());
            remarks += " " + text;
        } else if (alone) {
            String text =
                    "None of its units is free, so its leader waits too. To send %s alone, write \"fill %s leader\"."
                            .formatted(Assignments.names(units), request.team());
            chosen = new Recommendation(List.of(), chosen.shortfalls(), chosen.citation(), "", text, chosen.toAsk());
            remarks += " " + text;
        }
        send(chosen, decision.unitsCalled(Assignments.FIELD, named).size(), remarks);
        return chosen;
    }

    /** @param byName how many of the first were asked for by name, and so fill no need */
    private void send(Recommendation chosen, int byName, String remarks) {
        List<UnitView> units = RequestUnits.unitsOf(chosen);
        String team = request.team();
        new AdditionalUnits(List.of(), List.of(), request.citation())
                .send(
                        decision,
                        incident,
                        chosen,
                        team.isEmpty() ? request.wording() : team,
                        team,
                        request.way().beyondFirstAlarm());
        // A team that was paged ahead stays planned until some of it goes.
        if (!units.isEmpty()
                || request.stage() != ResourceRequest.Stage.PLANNED
                || request.units().isEmpty()) {
            RequestSteps.credit(decision, request, units.subList(byName, units.size()));
        }
        if (request.way() == Way.SINGLE_RESOURCE) {
            decision.edit(request)
                    .give(Stream.concat(request.units().stream(), units.stream().map(UnitView::id))
                            .toList());
        }
        if (request.leader() == null) {
            units.stream()
                    .filter(unit -> unit.kind().equals(request.leaderKind()))
                    .findFirst()
                    .ifPresent(unit -> decision.edit(request).appointLeader(Assignments.name(unit)));
        }
        Tasks.raise(
                decision,
                incident.id(),
                "",
                readBack(units),
                RadioPractice.cite(decision.manual(), RadioPractice.Act.READ_BACK));
        String inWords = inWords(chosen) + remarks;
        decision.askFirst("Would send " + inWords);
        decision.answer("Sent " + (team.isEmpty() ? "" : team + ": ") + inWords);
        if (!units.isEmpty()) {
            PlannedTeams.dismiss(decision, request, units, "has gone without you");
        }
    }

    private String inWords(Recommendation sent) {
        List<UnitView> units = RequestUnits.unitsOf(sent);
        String words = (units.isEmpty() ? "no unit" : Assignments.names(units)) + "."
                + sent.shortfalls().stream().map(it -> " " + it.text()).collect(joining())
                + sent.toAskInWords() + PlannedTeams.takenFromOthers(decision, request.team(), units);
        if (request.way() == Way.UPGRADE) {
            words += RequestSteps.unsent(decision, incident.id())
                    .map(it -> " Not sent yet: " + it.wording() + ".")
                    .collect(joining());
        }
        String staging = incident.radioPlan().stagingArea();
        if (units.isEmpty() || (request.team().isEmpty() && staging.isEmpty())) {
            return words;
        }
        return words + " Orders: " + (request.team().isEmpty() ? "stage at " + staging : request.orders()) + ".";
    }

    private String readBack(List<UnitView> sent) {
        String units = sent.stream()
                .map(unit -> unit.spoken() + (Assignments.name(unit).equals(request.leader()) ? " as leader" : ""))
                .collect(joining(", "));
        return "Read back to %s: %s%s: %s.%s"
                .formatted(
                        incident.command().isEmpty() ? "the IC" : incident.command(),
                        request.wording(),
                        request.team().isEmpty() ? "" : ", " + request.team(),
                        units.isEmpty() ? "no further unit sent" : units,
                        request.outstanding()
                                ? " Still to come: " + Need.inWords(RequestSteps.needs(request)) + "."
                                : "");
    }
}
