package org.greenline.escalation.orders;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.greenline.escalation.Ask;
import org.greenline.escalation.Ask.TeamOrders;
import org.greenline.escalation.Ask.Urgency;
import org.greenline.escalation.parsing.WantedUnits;
import org.greenline.escalation.rules.FormAtScene;
import org.greenline.escalation.rules.StrikeTeam;
import org.greenline.escalation.rules.TaskForce;
import org.greenline.escalation.rules.Teams;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.channels.TeamPosting;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Reporting;
import org.jspecify.annotations.Nullable;

/** Strike teams and task forces: who is in them, and what they are told. */
final class TeamRules {

    private static final DateTimeFormatter REPORTING =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy HH:mm zzz", Locale.US);

    private final Manual manual;
    private final List<Cited<Teams>> teams;
    private final List<Cited<StrikeTeam>> strikeTeams;
    private final List<Cited<TaskForce>> taskForces;
    private final String formAtScene;

    TeamRules(Manual manual) {
        this.manual = manual;
        teams = manual.rules(Teams.KIND);
        strikeTeams = manual.rules(StrikeTeam.KIND);
        taskForces = manual.rules(TaskForce.KIND);
        formAtScene = manual.rules(FormAtScene.KIND).stream()
                .map(it -> it.rule().words())
                .findFirst()
                .orElse("form at the scene");
    }

    UnitOrder strikeTeam(Ask.StrikeTeamOf ask, RequestContext at) {
        Cited<StrikeTeam> type = strikeTeams.stream()
                .filter(it ->
                        it.rule().letter().equalsIgnoreCase(ask.letter().strip().replaceFirst("(?i)^type ", "")))
                .findFirst()
                .or(() -> describedAs(ask.letter()))
                .orElseThrow(() -> new BadInput(
                        "type",
                        "Give the strike team's type: "
                                + strikeTeams.stream()
                                        .map(it -> it.rule().letter() + " ("
                                                + it.rule().name() + ")")
                                        .collect(joining(", "))
                                + "."));
        StrikeTeam rule = type.rule();
        WantedUnits units = new WantedUnits(rule.needs(), List.of());
        return order(
                Way.STRIKE_TEAM,
                "Strike team of " + rule.name(),
                units,
                rule.letter(),
                ask.orders(),
                at,
                type.citation());
    }

    /** The one type that words such as "type 3 engines" fit. */
    private Optional<Cited<StrikeTeam>> describedAs(String words) {
        List<Need> said;
        try {
            said = WantedUnits.read(manual, "type", words.strip().replaceFirst("(?i)^of ", ""))
                    .needs();
        } catch (BadInput notUnits) {
            return Optional.empty();
        }
        List<Cited<StrikeTeam>> fitting = strikeTeams.stream()
                .filter(it -> said.size() == 1
                        && it.rule().needs().stream()
                                .limit(1)
                                .anyMatch(need -> need.kind().equals(said.get(0).kind())
                                        && (said.get(0).requiredType() == null
                                                || Objects.equals(
                                                        need.requiredType(),
                                                        said.get(0).requiredType()))))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    UnitOrder taskForce(Ask.TaskForceOf ask, RequestContext at, Citation clause) {
        String name = ask.mix().strip().replaceFirst("(?i) task force$", "");
        WantedUnits units = taskForces.stream()
                .filter(it -> it.rule().name().equalsIgnoreCase(name))
                .map(it -> new WantedUnits(it.rule().needs(), List.of()))
                .findFirst()
                .orElseGet(() -> WantedUnits.read(manual, "mix", name));
        if (!units.named().isEmpty()) {
            throw new BadInput(
                    "mix",
                    "Give a task force as counts and kinds, such as \"3 engines, 1 water tender\", or by its name: "
                            + taskForces.stream().map(it -> it.rule().name()).collect(joining(", ")) + ".");
        }
        return order(Way.TASK_FORCE, "Task force of " + units.inWords(), units, "TF", ask.orders(), at, clause);
    }

    private UnitOrder order(
            Way way,
            String wording,
            WantedUnits units,
            String suffix,
            TeamOrders orders,
            RequestContext at,
            Citation clause) {
        Teams rules = teams.stream()
                .map(Cited::rule)
                .findFirst()
                .orElseThrow(() -> new Conflict("The manual does not say how teams are led and numbered."));
        Instant reportAt = reportingTime(orders, at);
        List<Need> needs = new ArrayList<>(units.needs());
        needs.add(new Need(1, rules.leaderKind(), null));
        String need = reportAt != null
                ? "planned need, for "
                        + REPORTING.format(reportAt.atZone(at.now().getZone()))
                : orders.formAtScene() ? formAtScene : "immediate need";
        Reporting reporting = reporting(orders, at.plan().stagingArea());
        String told = new TeamPosting("", wording, need, reporting).orders(at.plan(), at.scene());
        UnitOrder.Team team = new UnitOrder.Team(rules, suffix, need, reporting, told, reportAt, orders.pageAhead());
        return new UnitOrder(way, wording, Need.less(needs, List.of()), List.of(), clause, null, team);
    }

    private static @Nullable Instant reportingTime(TeamOrders orders, RequestContext at) {
        if (orders.need() == Urgency.IMMEDIATE) {
            if (orders.pageAhead() != null) {
                throw new BadInput("pageAhead", "Only a planned team is paged ahead. Give its reporting time.");
            }
            return null;
        }
        if (orders.formAtScene()) {
            throw new BadInput("formAtScene", "Forming at the scene is for an immediate need, not a planned one.");
        }
        Instant reportAt = orders.reportAt();
        if (reportAt == null) {
            throw new BadInput("reportAt", "A planned need must have a reporting date and time.");
        }
        if (!reportAt.isAfter(at.now().toInstant())) {
            throw new BadInput(
                    "reportAt", "The reporting time has passed. Give a later one, or make the need immediate.");
        }
        if (reportAt.isAfter(at.now().plusYears(1).toInstant())) {
            throw new BadInput("reportAt", "The reporting time is more than a year away. Check the date.");
        }
        return reportAt;
    }

    /** A team cannot both form at the scene and go to staging, and the scene wins. */
    private static Reporting reporting(TeamOrders orders, String stagingArea) {
        String place = TypedText.line("reportTo", "The reporting place", orders.reportTo(), 300);
        return new Reporting(
                orders.formAtScene(),
                orders.formAtScene() && place.equalsIgnoreCase(stagingArea) ? "" : place,
                TypedText.line("commandChannel", "The command channel", orders.commandChannel(), 100),
                TypedText.line("tacticalChannel", "The tactical channel", orders.tacticalChannel(), 100),
                TypedText.line("contact", "The contact", orders.contact(), 100));
    }
}
