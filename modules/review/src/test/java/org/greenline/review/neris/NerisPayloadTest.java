package org.greenline.review.neris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.greenline.review.records.WorkedIncident.ID;
import static org.greenline.review.records.WorkedIncident.assignment;
import static org.greenline.review.records.WorkedIncident.at;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.review.neris.NerisCheck.Exportable;
import org.greenline.review.neris.NerisCheck.Refused;
import org.greenline.review.neris.NerisCheck.Undetermined;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.WorkedIncident;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.tables.files.Streamed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class NerisPayloadTest {
    private static final Manual STARTER = StarterManual.history().latest();
    private static final Manual WITH_IDS = with(
            STARTER,
            "neris-department {'agency': 'SRS', 'nerisId': 'FD06097002', 'dispatchCentre': '0042'}",
            "neris-department {'agency': 'GFD', 'nerisId': 'VN06097003'}");

    @Test
    void anIncidentIsOnePayloadOfBaseTypesAndDispatch() {
        WorkedIncident call = new WorkedIncident("GUNSHOT", "12A N Main St Apt 4", "SRS");
        Assignment medic = call.dispatch("MEDIC301");
        medic.reach(UnitStatus.EN_ROUTE, at(1));
        medic.reach(UnitStatus.ON_SCENE, at(5));
        medic.reach(UnitStatus.TRANSPORTING, at(15));
        medic.reach(UnitStatus.AT_HOSPITAL, at(25));
        call.dispatch("E2").reach(UnitStatus.EN_ROUTE, at(2));
        call.request(false, assignment(ID, "E5", 3)).answer(false, "liaison", at(4));
        call.request(false, assignment(ID, "E6", 3));
        call.log(0, LogKind.CALL, "one patient");
        String where = """
                "location": {"number": 12, "complete_number": "12A", "street_prefix_direction": "North", "street": "Main",
                  "street_postfix": "STREET", "unit_prefix": "Apartment", "unit_value": "4", "state": "CA",
                  "additional_info": "12A N Main St Apt 4"},
                "point": {"crs": 4326, "geometry": {"type": "Point", "coordinates": [-122.71, 38.44]}}""";

        assertThat(payload(call.closed(""), WITH_IDS)).isEqualTo(DataFormat.JSON.readTree("""
                {"base": {"department_neris_id": "FD06097002", "incident_number": "12", WHERE},
                 "incident_types": [{"type": "MEDICAL||INJURY||GUNSHOT_WOUND", "primary": true}],
                 "dispatch": {"center_id": "0042", "incident_number": "12", "incident_code": "GUNSHOT", WHERE,
                   "automatic_alarm": false, "call_arrival": "2026-11-01T08:49:15+00:00",
                   "call_answered": "2026-11-01T08:49:15+00:00", "call_create": "2026-11-01T08:50:00+00:00",
                   "incident_clear": "2026-11-01T10:20:00+00:00",
                   "comments": [{"comment": "one patient", "timestamp": "2026-11-01T08:50:00+00:00"}],
                   "unit_responses": [
                     {"reported_unit_id": "MEDIC301", "unable_to_dispatch": false,
                      "dispatch": "2026-11-01T08:50:00+00:00", "enroute_to_scene": "2026-11-01T08:51:00+00:00",
                      "on_scene": "2026-11-01T08:55:00+00:00", "unit_clear": "2026-11-01T10:20:00+00:00",
                      "med_responses": [{"enroute_to_hospital": "2026-11-01T09:05:00+00:00",
                                         "arrived_at_hospital": "2026-11-01T09:15:00+00:00"}]},
                     {"reported_unit_id": "E2", "unable_to_dispatch": false,
                      "dispatch": "2026-11-01T08:50:00+00:00", "enroute_to_scene": "2026-11-01T08:52:00+00:00",
                      "canceled_enroute": "2026-11-01T10:20:00+00:00", "unit_clear": "2026-11-01T10:20:00+00:00"},
                     {"reported_unit_id": "E5", "unable_to_dispatch": true}]}}""".replace("WHERE", where)));
    }

    @Test
    void theDispatchSchemaHasNoDispatchOfAUnitThatWasOnlyAskedFor() {
        WorkedIncident fire = new WorkedIncident("VEG", "12 Oak St", "SRS");
        fire.request(false, assignment(ID, "E4", 3)).answer(true, "liaison", at(4));
        fire.request(false, assignment(ID, "E6", 3));

        assertThat(NerisDispatch.of(fire.closed(""), WITH_IDS).dispatchUnitResponse())
                .extracting(NerisDispatch.UnitResponse::timeDispatch)
                .containsExactly("2026-11-01T08:53:00+00:00", null);
    }

    @ParameterizedTest
    @CsvSource({"STRUC", "STRU-CHIMNEY", "STRU-APPLIANCE", "MED", "HAZMAT", "RETIRED"})
    void aStructureFireOrATypeThatIsNotWholeIsUndeterminedAloneAndNotPrimary(String type) {
        JsonNode payload = payload(new WorkedIncident(type, "12 Oak St", "SRS").closed("Out"), WITH_IDS);

        assertThat(payload.get("incident_types")).hasToString("[{\"type\":\"UNDETERMINED\"}]");
        assertThat(payload.at("/dispatch/incident_code").asString()).isEqualTo(type);
    }

    @Test
    void theFirstReleasesMappingIsFlaggedAndStillExportsOnlyWhatTheApiTakes() {
        Edition mapping = WITH_IDS.edition("NERIS").orElseThrow();
        Manual released = WITH_IDS.with(mapping.with(mapping.clauses().stream()
                .map(NerisPayloadTest::asFirstReleased)
                .toList()));

        assertThat(new NerisRuleKinds().check(released))
                .filteredOn(it -> it.message().contains("is not a whole NERIS type"))
                .hasSize(14)
                .noneMatch(Finding::blocking)
                .anyMatch(it -> it.message().startsWith("FIRE > OUTSIDE_FIRE, for DEBF, is not"));
        assertThat(EventCatalogue.of(released).all())
                .extracting(it -> payload(new WorkedIncident(it.code().text(), "Graton", "SRS").closed(""), released)
                        .at("/incident_types/0/type")
                        .asString())
                .contains("UNDETERMINED", "LAWENFORCE", "FIRE||SPECIAL_FIRE||EXPLOSION")
                .allMatch(type -> type.equals("UNDETERMINED") || NerisValues.TYPES.contains(type))
                .noneMatch(type -> type.contains("STRUCTURE_FIRE"));
    }

    @Test
    void theManualCheckFindsAMisspeltTypeAndAnIdThatIsNoDepartments() {
        Manual planted = with(
                WITH_IDS,
                "neris-type {'types': ['NEW'], 'category': 'FIRE', 'group': 'OUTSIDE', 'undetermined': true}");

        assertThat(new NerisRuleKinds().check(planted))
                .extracting(Finding::message)
                .containsExactly(
                        "VN06097003 is not a fire department's id, which is FD and eight digits. NERIS would refuse its incidents.",
                        "FIRE > OUTSIDE, for NEW, is not a NERIS type, so the API is sent UNDETERMINED.");
    }

    @Test
    void theCheckNamesTheIncidentsThatTheFileLeavesOut() {
        List<Exportable> incidents = List.of(
                new Exportable(1, "VEG", "SRS", true),
                new Exportable(2, "STRUC", "SRS", false),
                new Exportable(3, "VEG", "GTN", false),
                new Exportable(4, "MED", "GFD", false),
                new Exportable(5, "VEG", null, false),
                new Exportable(6, "TC", "GTN", false));
        PayloadFile file = new PayloadFile(
                WITH_IDS,
                new PlaceIndex(List.of()),
                incidents,
                incidents.stream()
                        .map(it -> new WorkedIncident(it.eventType(), "Graton", it.area()).closed(""))
                        .toList());

        NerisCheck check = NerisCheck.of(incidents, WITH_IDS);

        assertThat(check.refused())
                .extracting(it -> StringUtils.left(it.reason(), 52), Refused::incidents)
                .containsExactly(
                        tuple("The manual has no department id for the area of GTN.", List.of(3L, 6L)),
                        tuple("VN06097003 is not a fire department's id, which is F", List.of(4L)),
                        tuple("The location is in no known agency's area, and the m", List.of(5L)));
        assertThat(check.undetermined()).extracting(Undetermined::eventType).containsExactly("STRUC");
        assertThat(List.of(check.incidents(), check.ready(), check.samples(), file.leftOut()))
                .containsExactly(6, 2, 1, 4);
        assertThat(DataFormat.JSON.readTree(Streamed.bytes(file::writeJson))).hasSize(2);
    }

    @Property(tries = 200, seed = "255")
    void whateverWasTypedFitsTheApisLimitsAndComesBackFromEachFormat(
            @ForAll("typed") String location, @ForAll("typed") String words) throws IOException {
        WorkedIncident call = new WorkedIncident("VEG", location, "SRS");
        call.dispatch("E2");
        call.log(0, LogKind.NOTE, words);
        Dossier dossier = call.closed(words);

        JsonNode dispatch = payload(dossier, WITH_IDS).get("dispatch");
        JsonNode place = dispatch.get("location");
        assertThat(Stream.concat(place.valueStream(), Stream.of(dispatch.get("disposition"))))
                .filteredOn(JsonNode::isString)
                .extracting(it -> it.asString().codePoints().count())
                .allMatch(length -> length >= 1 && length <= 255);
        assertThat(words).startsWith(dispatch.get("disposition").asString());
        assertThat(place.at("/additional_attributes/as_typed")
                        .asString(place.get("additional_info").asString()))
                .isEqualTo(location);
        assertThat(dispatch.at("/comments/0/comment").asString()).isEqualTo(words);

        NerisFile file = new NerisFile(List.of(NerisDispatch.of(dossier, WITH_IDS)));
        JsonNode schema =
                DataFormat.JSON.readTree(Streamed.bytes(file::writeJson)).get(0);
        assertThat(schema.get("dispatch_location").asString()).isEqualTo(location);
        assertThat(schema.get("dispatch_final_disposition")).isEqualTo(dispatch.get("disposition"));
        CSVFormat csv = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser rows = CSVParser.parse(new String(file.csv(), UTF_8), csv)) {
            assertThat(rows.getRecords().get(0).get("dispatch_comment"))
                    .isEqualTo(words.matches("[=@].*") ? "'" + words : words);
        }
    }

    @Provide
    Arbitrary<String> typed() {
        return Arbitraries.of(
                        "12 ",
                        "9999999 ",
                        "1/2 ",
                        "Oak",
                        " St",
                        " Hwy ",
                        "N ",
                        " & ",
                        " at ",
                        ", ",
                        " Apt ",
                        "#",
                        "(",
                        ".",
                        "\"",
                        "=",
                        "@",
                        "_x0041_",
                        "\\",
                        "🚒",
                        "ñ",
                        "x".repeat(84),
                        "🚒".repeat(40))
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(parts -> TypedText.line("text", "The text", String.join("", parts), 1000));
    }

    private static ClauseText asFirstReleased(ClauseText it) {
        Set<String> since = Set.of("FA-RST", "SER-PA");
        List<RuleText> rules = it.rules().stream()
                .map(text -> {
                    if (!text.kind().equals(NerisType.KIND.name())) {
                        return text;
                    }
                    NerisType now = text.read(NerisType.KIND);
                    String detail = since.contains(now.types().get(0).text()) ? null : now.detail();
                    return RuleText.of(
                            NerisType.KIND,
                            new NerisType(
                                    now.types(), now.category(), now.group(), detail, now.automaticAlarm(), null));
                })
                .toList();
        return new ClauseText(it.key(), it.number(), it.depth(), it.heading(), it.text(), it.note(), rules);
    }

    private static JsonNode payload(Dossier dossier, Manual manual) {
        PayloadFile file = new PayloadFile(manual, new PlaceIndex(List.of()), List.of(), List.of(dossier));
        return DataFormat.JSON.readTree(Streamed.bytes(file::writeJson)).required(0);
    }

    private static Manual with(Manual manual, String... rules) {
        Edition mapping = manual.edition("NERIS").orElseThrow();
        List<RuleText> texts = Stream.of(rules)
                .map(rule -> rule.replace('\'', '"').split(" ", 2))
                .map(parts -> new RuleText(parts[0], parts[1]))
                .toList();
        String number = "NERIS." + (mapping.clauses().size() + 1);
        ClauseText clause = new ClauseText(number, number, 0, "", "", "", texts);
        return manual.with(
                mapping.with(new DraftClauses(mapping.clauses()).with(clause).clauses()));
    }
}
