package org.greenline.review.neris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class NerisExportTest {
    private static final Manual STARTER = StarterManual.history().latest();
    private static final Edition MAPPING = STARTER.edition("NERIS").orElseThrow();
    private static final Instant OPENED = Instant.parse("2026-06-02T06:30:00Z");

    @Test
    void anIncidentIsExportedByTheMappingAndUnderItsAreasId() {
        Manual manual = with(
                "neris-department {'nerisId': 'FD06097001'}",
                "neris-department {'agency': 'srs', 'nerisId': 'FD06097002', 'dispatchCentre': '0042'}");

        JsonNode dispatch = DataFormat.JSON.readTree(export(manual).json()).get(0);

        assertThat(texts(
                        dispatch,
                        "incident_neris_id",
                        "dispatch_center_id",
                        "dispatch_incident_type_detail",
                        "dispatch_point",
                        "dispatch_time_call_answering",
                        "dispatch_time_alarm_processing"))
                .containsExactly(
                        "FD06097002:" + OPENED.minusSeconds(45).toEpochMilli(),
                        "0042",
                        "CHIMNEY_FIRE",
                        "38.440000, -122.710000",
                        "2026-06-02T06:29:15+00:00",
                        "PT45S");
        JsonNode units = dispatch.get("dispatch_unit_response");
        assertThat(texts(units.get(0), "time_turnout", "time_travel", "time_canceled_enroute"))
                .containsExactly("PT1M", "PT4M", "");
        assertThat(texts(units.get(1), "time_on_scene", "time_canceled_enroute"))
                .containsExactly("", "2026-06-02T06:40:00+00:00");
    }

    @Test
    void theCsvHasARowForEachUnitAndNoFormula() throws IOException {
        List<CSVRecord> rows = rows(new String(export(STARTER).csv(), UTF_8));

        assertThat(rows).extracting(row -> row.get("unit_id_reported")).containsExactly("E1", "E2");
        assertThat(rows.get(0).get("dispatch_comment")).isEqualTo("'=HYPERLINK(1)");
        assertThat(rows.get(0).get("dispatch_location")).isEqualTo("'@Main St");
        assertThat(rows.get(0).get("fd_neris_id")).isEmpty();
    }

    @Test
    void theFieldsAreThoseOfNerisAndIncludeAllThatItRequires() throws IOException {
        List<CSVRecord> dispatch = published("neris_core_mod_dispatch.csv");
        List<String> known = Stream.concat(dispatch.stream(), published("neris_mod_unit_response.csv").stream())
                .map(row -> row.get("name"))
                .toList();
        NerisFile file = export(STARTER);

        assertThat(rows(new String(file.csv(), UTF_8)).get(0).toMap().keySet())
                .filteredOn(name -> !name.startsWith("dispatch_incident_type"))
                .isSubsetOf(known);
        assertThat(DataFormat.JSON.readTree(file.json()).get(0).propertyNames())
                .containsAll(dispatch.stream()
                        .filter(row -> row.get("db_required").equals("TRUE"))
                        .map(row -> row.get("name"))
                        .toList());
    }

    @Test
    void theListOfTypesIsThePublishedOne() throws IOException {
        assertThat(NerisValues.TYPES)
                .containsExactlyInAnyOrderElementsOf(published("neris_type_incident.csv").stream()
                        .map(row -> String.join("||", row.get("value_1"), row.get("value_2"), row.get("value_3"))
                                .replaceFirst("\\|+$", ""))
                        // The API has corrected this spelling.
                        .map(type -> type.replace("BACKOUNTRY", "BACKCOUNTRY"))
                        .toList());
    }

    @Test
    void everyStarterTypeIsInTheNerisValueSet() throws IOException {
        List<String> values = published("neris_type_incident.csv").stream()
                .map(row -> row.get("value_1") + "/" + row.get("value_2") + "/" + row.get("value_3") + "/")
                .toList();

        assertThat(STARTER.rules(NerisType.KIND))
                .extracting(Cited::rule)
                .isNotEmpty()
                .allSatisfy(type -> {
                    List<String> levels = Stream.of(type.category().name(), type.group(), type.detail())
                            .filter(Objects::nonNull)
                            .toList();
                    assertThat(values).anyMatch(value -> value.startsWith(String.join("/", levels) + "/"));
                });
    }

    @Test
    void theCheckFindsATypeThatIsMappedTwiceOrNotAtAllAndAnUnknownAgency() {
        NerisRuleKinds kinds = new NerisRuleKinds();
        Manual planted = with(
                "neris-type {'types': ['TC'], 'category': 'LAWENFORCE'}",
                "neris-department {'agency': 'XYZ', 'nerisId': 'FD06097001'}");

        assertThat(kinds.check(STARTER)).isEmpty();
        assertThat(kinds.check(planted))
                .extracting(Finding::message)
                .containsExactly("The manual lists no agency with the code XYZ.", "TC is given two NERIS types.");
        assertThat(kinds.check(STARTER.with(MAPPING.with(
                        new DraftClauses(MAPPING.clauses()).without("fires").clauses()))))
                .anyMatch(finding -> finding.message().startsWith("STRUC has no NERIS type"));
    }

    private static NerisFile export(Manual manual) {
        Incident incident = new Incident(
                new EventCode("STRU-CHIMNEY"),
                "Chimney",
                new Citation("G-3", 2, "STRU-CHIMNEY", "3.32.2"),
                new Scene("@Main St", 38.44, -122.71, null, "SRS", false, false, null),
                Map.of(),
                OPENED,
                "dispatcher");
        incident.close(OPENED.plusSeconds(600), "Out");
        Run arrived = run("E1");
        arrived.assignment().reach(UnitStatus.ON_SCENE, OPENED.plusSeconds(300));
        arrived.assignment().reach(UnitStatus.ON_SCENE, OPENED.plusSeconds(500));
        LogEntry call = new LogEntry(0L, OPENED, "dispatcher", LogKind.CALL, "=HYPERLINK(1)", null);
        Dossier dossier = new Dossier(
                incident, OPENED.minusSeconds(45), List.of(arrived, run("E2")), List.of(call), List.of(), List.of());
        return new NerisFile(List.of(NerisDispatch.of(dossier, manual)));
    }

    private static Run run(String designator) {
        Assignment assignment = new Assignment(0, 0, designator, null, OPENED);
        assignment.reach(UnitStatus.EN_ROUTE, OPENED.plusSeconds(60));
        assignment.release(OPENED.plusSeconds(600));
        return new Run(assignment, "engine", 1, "SRS", "Station 1", false);
    }

    private static Manual with(String... rules) {
        List<RuleText> texts = Stream.of(rules)
                .map(rule -> rule.replace('\'', '"').split(" ", 2))
                .map(parts -> new RuleText(parts[0], parts[1]))
                .toList();
        ClauseText clause = new ClauseText("NEW", "NERIS.9", 0, "", "", "", texts);
        return STARTER.with(
                MAPPING.with(new DraftClauses(MAPPING.clauses()).with(clause).clauses()));
    }

    private static List<String> texts(JsonNode node, String... fields) {
        return Stream.of(fields)
                .map(node::required)
                .map(value -> value.isNull() ? "" : value.asString())
                .toList();
    }

    private static List<CSVRecord> published(String name) throws IOException {
        Path file = Path.of("../../../shared/data/formats", name);
        assumeTrue(Files.exists(file), "The NERIS files are not at hand");
        return rows(Files.readString(file));
    }

    private static List<CSVRecord> rows(String csv) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv.replace("\uFEFF", "")))
                .getRecords();
    }
}
