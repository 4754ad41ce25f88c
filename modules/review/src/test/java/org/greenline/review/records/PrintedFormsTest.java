package org.greenline.review.records;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.review.records.WorkedIncident.ID;
import static org.greenline.review.records.WorkedIncident.STAGING_EVENT;
import static org.greenline.review.records.WorkedIncident.assignment;
import static org.greenline.review.records.WorkedIncident.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

/** Leaves the PDFs in target/forms, to be looked at. */
class PrintedFormsTest {
    private static final Manual STARTER = StarterManual.history().latest();

    private final WorkedIncident fire = new WorkedIncident("STRUC", "12 Oak St", "SRS");
    private final List<ResourceRequest> requests = new ArrayList<>();

    @Test
    void aLineThatIsTiedToAUnitIsOnNoOtherUnitsLog() {
        fire.dispatch("E2");
        fire.dispatch("E211");
        fire.log(0, LogKind.DISPATCH, "Dispatched E2, E211.", List.of(2L, 211L), null);
        fire.log(5, LogKind.NOTE, "E211: E2 has the hydrant", List.of(211L), null);
        fire.log(6, LogKind.STATUS, "E9: On scene.", List.of(2L), null);

        assertThat(linesOf("E2")).containsExactly("Dispatched E2, E211.", "E9: On scene.");
        assertThat(linesOf("E211")).containsExactly("Dispatched E2, E211.", "E211: E2 has the hydrant");
    }

    @Test
    void anOldLineIsMatchedByWholeNamesAndAReportByItsReporter() {
        fire.dispatch("E2");
        fire.dispatch("E211");
        fire.log(5, LogKind.REPORT, "Engine two eleven at 12 Oak St reports: E2 to the rear.");
        fire.log(6, LogKind.REPORT, "Engine two at 12 Oak St reports no change.");
        fire.log(7, LogKind.NOTE, "engine two eleven needs water");
        fire.log(8, LogKind.NOTE, "e2 needs water");

        assertThat(linesOf("E2")).containsExactly("Engine two at 12 Oak St reports no change.", "e2 needs water");
        assertThat(linesOf("E211"))
                .containsExactly(
                        "Engine two eleven at 12 Oak St reports: E2 to the rear.", "engine two eleven needs water");
    }

    @Test
    void aUnitThatPassedCommandOnHeldItButOneWhoseReportWasStruckDidNot() throws IOException {
        List.of("E2", "E3", "BC7").forEach(fire::dispatch);
        fire.log(5, LogKind.REPORT, "E2 has command.");
        fire.log(6, LogKind.REPORT, "Engine three at 12 Oak St reports: taking command.");
        fire.log(6, LogKind.REPORT, "E3 has command.");
        fire.log(7, LogKind.CORRECTION, "Struck through", List.of(), 2L);
        fire.log(7, LogKind.REPORT, "E2 has command.");
        fire.log(20, LogKind.REPORT, "BC7 has command.");

        assertThat(activityLog("E2"))
                .contains("4. ICS position Incident commander from 11-01 01:55:00 PDT to 11-01 01:10:00 PST")
                .contains(
                        "Incident command E2 from 11-01 01:55:00 PDT to 11-01 01:10:00 PST BC7 from 11-01 01:10:00 PST");
        assertThat(activityLog("E3")).contains("Single resource").doesNotContain("E3 has command", "E3 from");
    }

    @Test
    void aCorrectedStatusStandsOnTheActivityLogAtItsTrueTime() throws IOException {
        fire.dispatch("E2");
        fire.log(5, LogKind.NOTE, "E2 has the hydrant");
        fire.log(8, LogKind.STATUS, "E2: On scene.");
        fire.log(9, LogKind.CORRECTION, "Corrected the time of E2", List.of(), 2L);
        fire.logLate(9, 3, "E2", UnitStatus.ON_SCENE);

        assertThat(activityLog("E2"))
                .contains("11-01 01:53:00 PDT E2: On scene 11-01 01:55:00 PDT E2 has the hydrant")
                .containsOnlyOnce("On scene");
    }

    @Test
    void aTeamsUnitsHaveItsLeaderAndOrdersAndTheLeaderHasItsUnits() throws IOException {
        strikeTeam();

        assertThat(activityLog("BC7"))
                .contains(
                        "Strike team leader, XSN2376C",
                        "Orders of XSN2376C, led by BC7 report to Oak School on Control 9",
                        "E3 (engine) With XSN2376C SRS");
        assertThat(activityLog("E3"))
                .contains("4. ICS position With XSN2376C", "led by BC7 report to Oak School")
                .doesNotContain("team leader");
    }

    @Test
    void anAllCallsUnitsAreRequestedAndTheRecordHasHospitalTimesAndZones() throws IOException {
        Assignment medic = fire.dispatch("MEDIC301");
        medic.reach(UnitStatus.EN_ROUTE, at(2));
        medic.reach(UnitStatus.ON_SCENE, at(9));
        medic.reach(UnitStatus.TRANSPORTING, at(15));
        medic.reach(UnitStatus.AT_HOSPITAL, at(30));
        allCall();
        fire.log(9, LogKind.STATUS, "MEDIC301: On scene.");
        fire.log(15, LogKind.STATUS, "MEDIC301: Transporting.");
        Dossier dossier = fire.closed("Out");

        assertThat(dossier.responses())
                .extracting(it -> it.run().designator() + " " + (it.dispatched() != null) + " " + it.answer())
                .containsExactly(
                        "MEDIC301 true ",
                        "BC8 false Confirmed",
                        "E4 false Confirmed",
                        "E5 false Declined",
                        "E6 false No answer");
        assertThat(text(
                        "record",
                        IncidentRecord.print(
                                dossier,
                                RecordSections.NONE,
                                StarterManual.history(),
                                new RuleCatalogue(List.of()),
                                layout(dossier))))
                .contains(
                        "Unit Dispatched Requested Answer En route Staged On scene Transporting At hospital Released",
                        "11-01 01:59:00 PDT 11-01 01:05:00 PST 11-01 01:20:00 PST 11-01 02:20:00 PST BC8",
                        "E4 SRS 11-01 01:53:00 PDT Confirmed 11-01 01:54:00 PDT 11-01 01:56:00 PDT 11-01 01:08:00 PST"
                                + " 11-01 01:30:00 PST 11-01 02:20:00 PST",
                        "11-01 01:59:00 PDT dispatcher Status MEDIC301: On scene. 11-01 01:05:00 PST dispatcher");
        assertThat(activityLog("BC8")).contains("Task force leader, TF7", "Report to Fairgrounds Staging.");
        assertThat(activityLog("E6")).contains("Requested, and not sent");
    }

    @Test
    void theCheckInListHasEveryBoxOfTheStandardForm() throws IOException {
        strikeTeam();
        fire.dispatch("MEDIC301").reach(UnitStatus.STAGED, at(8));
        Assignment requested = assignment(ID, "E4", 3);
        requested.reach(UnitStatus.STAGED, at(12));
        requested.reach(UnitStatus.ON_SCENE, at(20));
        fire.request(false, requested).note("Division A");
        FormSources sources = sources();
        Map<Long, UnitView> fleet =
                sources.runs().stream().map(PrintedFormsTest::unit).collect(toMap(UnitView::id, it -> it));

        assertThat(text("ics-211", new CheckInList("Oak School", sources).print(fleet, layout(sources.dossier()))))
                .contains(
                        "5. State Agency Category Kind Type Resource name or identifier ST or TF 6. Order request #"
                                + " 7. Check-in date/time 8. Leader’s name 9. Total personnel 10. Incident contact"
                                + " 11. Home unit or agency 12. Departure point, date and time 13. Method of travel"
                                + " 14. Incident assignment 15. Other qualifications 16. Data provided to Resources Unit",
                        "CA SRS Fire engine 1 E3 ST XSN2376C 11-01 01:57:00 PDT BC7 Santa Rosa Station 11"
                                + " Santa Rosa Station 11 11-01 01:51:00 PDT Scene of #12",
                        "CA SRS EMS ambulance MEDIC301 11-01 01:58:00 PDT Santa Rosa Station 11"
                                + " Santa Rosa Station 11 Staging ALS",
                        "E4 TF7 11-01 01:02:00 PST Santa Rosa Station 11 Santa Rosa Station 11 Division A",
                        "17. Prepared by");
    }

    @Test
    void theStarterManualGivesEveryKindOfUnitOneCategory() {
        assertThat(new RecordRuleKinds().check(STARTER)).isEmpty();
        assertThat(UnitKinds.of(STARTER).all())
                .allMatch(kind -> ResourceCategory.of(kind.code(), STARTER).isPresent());
    }

    private void strikeTeam() {
        ResourceRequest request = new ResourceRequest(ID, Way.STRIKE_TEAM, "", "[]", WorkedIncident.CLAUSE, at(0));
        request.formTeam("XSN2376C", "CHIEF", "report to Oak School on Control 9");
        request.appointLeader("BC7");
        requests.add(request);
        for (String unit : List.of("BC7", "E3")) {
            Assignment assignment = fire.dispatch(unit);
            assignment.post("XSN2376C", true);
            assignment.reach(UnitStatus.EN_ROUTE, at(1));
            assignment.reach(UnitStatus.STAGED, at(7));
            assignment.reach(UnitStatus.ON_SCENE, at(11));
        }
        fire.log(0, LogKind.DISPATCH, "XSN2376C: dispatched BC7, E3.");
    }

    /** E4 comes by way of the staging event, E5 is declined, and nobody answers for E6. */
    private void allCall() {
        fire.request(true, assignment(ID, "BC8", 3)).answer(true, "liaison", at(4));
        Assignment asked = assignment(ID, "E4", 3);
        asked.release(at(5));
        Assignment staged = assignment(STAGING_EVENT, "E4", 5);
        staged.reach(UnitStatus.EN_ROUTE, at(6));
        staged.reach(UnitStatus.STAGED, at(18));
        staged.release(at(40));
        Assignment assigned = assignment(ID, "E4", 40);
        assigned.reach(UnitStatus.ON_SCENE, at(40));
        AllCallSlot slot = fire.request(false, asked, staged, assigned);
        slot.answer(true, "liaison", at(4));
        fire.request(false, assignment(ID, "E5", 3)).answer(false, "liaison", at(5));
        fire.request(false, assignment(ID, "E6", 3));
    }

    private static UnitView unit(Run run) {
        boolean medic = run.kind().equals("ambulance");
        return new UnitView(
                run.assignment().unitId(),
                new Designator(run.designator()),
                "",
                UnitKinds.of(STARTER).codeOf(run.kind()),
                run.kind(),
                run.type(),
                run.agency(),
                run.station(),
                null,
                null,
                UnitStatus.AVAILABLE,
                at(0),
                medic ? Care.ADVANCED : null,
                "");
    }

    private FormSources sources() {
        return new FormSources(fire.closed("Out"), List.of(), requests, STARTER);
    }

    private List<String> linesOf(String unit) {
        return new ActivityLog(sources(), WorkedIncident.unit(unit))
                .entries().stream().map(LogEntry::wording).toList();
    }

    private String activityLog(String unit) throws IOException {
        FormSources sources = sources();
        return text(
                "ics-214-" + unit,
                new ActivityLog(sources, WorkedIncident.unit(unit)).print(layout(sources.dossier())));
    }

    private static FormLayout layout(Dossier dossier) {
        return new FormLayout(dossier.incident(), "supervisor", at(120), ZoneId.of("America/Los_Angeles"));
    }

    private static String text(String name, byte[] pdf) throws IOException {
        Files.write(Files.createDirectories(Path.of("target", "forms")).resolve(name + ".pdf"), pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
