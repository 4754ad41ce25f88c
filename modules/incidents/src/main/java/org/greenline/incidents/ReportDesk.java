package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.reports.FileReport;
import org.greenline.incidents.reports.FilledReport;
import org.greenline.incidents.reports.PassCommand;
import org.greenline.incidents.reports.ReportForm;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.reports.Reports;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** The service that records reports on conditions. A partial one is welcome: it is what was heard. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class ReportDesk {

    /**
     * The form for an incident's present type, started from what its reports have said.
     *
     * @param missing what the reports on this form have left out; empty when there has been none
     */
    public record Sheet(ReportForm form, Citation citation, Map<String, String> answers, List<String> missing) {}

    /**
     * A saved report. The resources needed are the words as given, and often empty; each part is now outstanding.
     *
     * @param warning why its numbers of patients may be wrong, or empty
     */
    public record Filed(String paraphrase, List<String> missing, String resourcesNeeded, String warning) {}

    @Inject
    Applier applier;

    /** Empty when the manual has no form for the type. */
    @RolesAllowed(STAFF)
    public Optional<Sheet> sheet(long id) {
        Snapshot now = applier.snapshot();
        Incident incident = now.incident(id);
        return ReportRules.of(now.manual()).formFor(incident.type()).map(form -> {
            FilledReport standing = Reports.standing(now, id, form.rule());
            boolean made = incident.reportedForm().equals(form.rule().title());
            return new Sheet(
                    form.rule(),
                    form.citation(),
                    standing.carriedOver().answers(),
                    made ? standing.missing() : List.of());
        });
    }

    /**
     * Records what is new in a report, and raises its paraphrase and its notifications as tasks.
     *
     * @param from the unit that reports; when blank, the one in command, else the one that has been on scene longest
     */
    public Filed file(long id, @Nullable String from, Map<String, String> answers) {
        return applier.apply(new FileReport(id, from, answers, null));
    }

    /**
     * The same, from a form that others may have saved since it was started.
     *
     * @param seen the sheet's answers as the form was started. An item that both have changed is refused
     * @param confirmed the warning that the dispatcher has seen. A report with any other warning is not saved
     */
    public Filed file(
            long id, @Nullable String from, Map<String, String> answers, Map<String, String> seen, String confirmed) {
        return applier.apply(
                        new FileReport(id, from, answers, seen),
                        it -> it.question().isEmpty() || it.question().equals(confirmed))
                .result();
    }

    /** Command passes without a report too, as when a chief arrives. */
    public void passCommand(long id, String to) {
        applier.apply(new PassCommand(id, to));
    }
}
