package org.greenline.incidents;

import static java.util.Comparator.comparing;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.RadioPractice.Act;
import org.greenline.incidents.reports.Report;
import org.greenline.incidents.reports.ReportForm;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportOnConditions;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Reports on conditions. A partial one is welcome: it is what was heard. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class ReportDesk {

    /**
     * The form for an incident's present type, started from its last report.
     *
     * @param missing what the last report on this form left out; empty when there has been none
     */
    public record Sheet(ReportForm form, Citation citation, Map<String, String> answers, List<String> missing) {}

    /** A saved report. The resources needed are the words to open a request with, and often empty. */
    public record Filed(String paraphrase, List<String> missing, String resourcesNeeded) {}

    private static final String PARAPHRASE = "paraphrase";

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    Assignments assignments;

    @Inject
    Tasks tasks;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    /** Empty when the manual has no form for the type. */
    @RolesAllowed({DISPATCHER, SUPERVISOR, ADMIN})
    public Optional<Sheet> sheet(long id) {
        Incident incident = files.get(id);
        Optional<ReportOnConditions> last = last(id);
        return ReportRules.of(shelf.inForce()).formFor(incident.type()).map(form -> {
            Report start = Report.carriedOver(
                    form.rule(), last.map(ReportOnConditions::answers).orElse(Map.of()));
            boolean made = incident.reportedForm().equals(form.rule().title());
            return new Sheet(form.rule(), form.citation(), start.answers(), made ? start.missing() : List.of());
        });
    }

    /**
     * Records a report, and raises its paraphrase and its notifications as tasks.
     *
     * @param from the unit that reports; when blank, the one that has been on scene longest
     */
    public Filed file(long id, @Nullable String from, Map<String, String> answers) {
        Incident incident = files.lockOpen(id);
        Manual manual = shelf.inForce();
        Cited<ReportForm> form = ReportRules.of(manual)
                .formFor(incident.type())
                .orElseThrow(() -> new Conflict("The manual has no report form for " + incident.type() + "."));
        Report report = Report.of(form.rule(), answers);
        UnitView unit = reporter(id, from);
        String name = Assignments.name(unit);
        Report before = Report.carriedOver(
                form.rule(), last(id).map(ReportOnConditions::answers).orElse(Map.of()));

        em.persist(new ReportOnConditions(id, form.rule().title(), name, report.answers(), clock.instant()));
        incident.reportMade(form.rule().title());
        String paraphrase = report.paraphrase(unit.spoken(), incident.scene().locationText());
        String missing =
                report.missing().isEmpty() ? "" : " Not reported: " + String.join(", ", report.missing()) + ".";
        log.add(id, LogKind.REPORT, paraphrase + missing, form.citation());
        tasks.withdraw(id, PARAPHRASE);
        tasks.raise(id, PARAPHRASE, "Read on the air: " + paraphrase, RadioPractice.cite(manual, Act.PARAPHRASE));
        // A mode that was carried over from another unit's report does not take command away from that unit.
        if (report.takesCommand() && (incident.command().isEmpty() || !before.takesCommand())) {
            incident.passCommandTo(name);
            log.add(id, LogKind.REPORT, name + " has command.", form.citation());
        }
        report.notifications().stream()
                .filter(party -> !before.notifications().contains(party))
                .forEach(party -> tasks.raise(id, "", "Notify " + party + ".", form.citation()));
        return new Filed(paraphrase, report.missing(), report.resourcesNeeded());
    }

    /** Command passes without a report too, as when a chief arrives. */
    public void passCommand(long id, String to) {
        Incident incident = files.lockOpen(id);
        String name = Assignments.name(reporter(id, to));
        if (!incident.command().equals(name)) {
            incident.passCommandTo(name);
            log.add(id, LogKind.REPORT, name + " has command.");
        }
    }

    private UnitView reporter(long id, @Nullable String typed) {
        List<UnitView> units =
                fleet.units(assignments.on(id).stream().map(Assignment::unitId).toList());
        if (typed != null && !typed.isBlank()) {
            UnitView named = fleet.named("from", typed);
            if (units.stream().noneMatch(unit -> unit.id() == named.id())) {
                throw new BadInput("from", Assignments.name(named) + " is not on incident #" + id + ".");
            }
            return named;
        }
        return units.stream()
                .filter(unit -> unit.status() == UnitStatus.ON_SCENE)
                .min(comparing(UnitView::statusSince))
                .orElseThrow(() -> new BadInput("from", "No unit is on scene. Name the unit that reports."));
    }

    private Optional<ReportOnConditions> last(long id) {
        return em
                .createQuery(
                        "select r from ReportOnConditions r where r.incidentId = :id order by r.id desc",
                        ReportOnConditions.class)
                .setParameter("id", id)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }
}
