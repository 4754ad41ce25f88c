package org.greenline.web.tables;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.incidents.cards.RunCard;
import org.greenline.resources.Fleet;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.tables.Outcome;
import org.greenline.tables.Report;
import org.greenline.tables.files.Format;
import org.junit.jupiter.api.Test;

class TablesIT extends TrialImports {
    private static final String UNITS = "designator,agency,station,kind,aliases,crew,outside_reason\n";
    private static final String CARDS = "event_type,agency,based_on,count,kind\n";

    @Inject
    Fleet fleet;

    @Inject
    ProofRoom proofs;

    @Test
    void importingAnExportChangesNothing() throws Exception {
        trial(() -> {
            for (String table : List.of("agencies", "stations", "units", "places", "run-cards")) {
                Report report = take(table, desk.export(table, Format.CSV));
                assertThat(report.rows()).as(table).isEmpty();
                assertThat(report.count(Outcome.UNCHANGED)).as(table).isGreaterThan(20);
            }
        });
    }

    @Test
    void aCentreIsSetUpFromFilesAndASecondImportChangesNothing() throws Exception {
        List<List<String>> files = List.of(
                List.of("agencies", "code,name\nimp,Import Valley FD\n"),
                List.of("stations", "agency,number,name,lat,lon\nIMP,07,Import 7,38.1,-122.1\n"),
                List.of("units", UNITS + "ALPHA1,IMP,7,engine,OLD1,A,New\nALPHA2,IMP,Import 7,water tender,,a,New\n"),
                List.of(
                        "places",
                        "name,kind,aliases,lat,lon,agency,sra\nImport Park,park,The Green; Commons,38.1,-122.1,IMP,Y"),
                List.of(
                        "addresses",
                        "address,city,lat,lon\n12 a Oak Rd,Importon,38.1,-122.1\n12b Oak Rd,Importon,38.2,-122.1"));
        trial(() -> {
            for (List<String> file : files) {
                long added = take(file.get(0), file.get(1)).count(Outcome.ADDED);
                Report again = take(file.get(0), file.get(1));
                assertThat(added).as(file.get(0)).isEqualTo(file.get(1).lines().count() - 1);
                assertThat(again.count(Outcome.UNCHANGED)).as(file.get(0)).isEqualTo(added);
            }
            assertThat(export("units")).contains("ALPHA1,IMP,07,ENGINE,,OLD1,ALPHA1 + ALPHA2,New");
            assertThat(export("places")).contains("Import Park,Park,The Green; Commons,38.1,-122.1,IMP,yes");
            assertThat(said(
                            take("addresses", "number,street,city,lat,lon\n12B,OAK ROAD,importon,38.3,-122.1"),
                            Outcome.CHANGED))
                    .containsExactly("2: lat 38.2 → 38.3.");
        });
    }

    @Test
    void aColumnThatTheFileLacksIsKeptAndAnEmptyCellClears() throws Exception {
        trial(() -> {
            take("places", "name,kind,aliases,lat,lon,agency,sra\nKept,Park,Held,38.1,-122.1,SRS,yes");
            take("places", "name,lat,lon,aliases\nKept,38.2,-122.1,");
            assertThat(export("places")).contains("Kept,Park,,38.2,-122.1,SRS,yes");
        });
    }

    @Test
    void unitsAreCheckedRowByRowAsOnTheirPage() throws Exception {
        trial(() -> assertThat(String.join("\n", said(preview("units", UNITS + """
                        E7589,SRS,1,ENGINE,,,
                        X1,NOPE,1,ENGINE,,,New
                        X2,SRS,99,ENGINE,,,New
                        X3,SRS,1,SUBMARINE,,,New
                        X4,SRS,1,ENGINE,E1,,New
                        X5,SRS,1,ENGINE,TWIN9,,New
                        X6,SRS,1,ENGINE,TWIN9,,New
                        """), Outcome.ERROR)))
                .containsSubsequence(
                        "2: By",
                        "belongs to",
                        "3: No agency has the code",
                        "4: SRS has no station",
                        "5: The kind is",
                        "6: The fleet already has E1",
                        "8: TWIN9 is a name of the unit in row 7"));
    }

    @Test
    void aUnitOnAnIncidentKeepsItsStatusAndItsCrew() throws Exception {
        trial(() -> {
            take("units", UNITS + "X1,SRS,1,ENGINE,,A,New\nX2,SRS,1,TRUCK,,A,New");
            fleet.setStatus(fleet.idsOf("", List.of("X1")), UnitStatus.ON_SCENE);
            take("units", "designator,agency,station,type\nX1,SRS,1,3");
            assertThat(fleet.named("", "X1").type()).isEqualTo(3);
            assertThat(fleet.named("", "X1").status()).isEqualTo(UnitStatus.ON_SCENE);
            assertThat(fleet.named("", "X2").status()).isEqualTo(UnitStatus.CREW_AWAY);
            assertThat(said(preview("units", UNITS + "X2,SRS,1,TRUCK,,,New"), Outcome.ERROR))
                    .containsExactly("2: X1 is on an incident. Change its crew once it is released.");
        });
    }

    @Test
    void stationsFromAMapWaitUnlistedUntilAFileSaysWhoseTheyAre() throws Exception {
        trial(() -> {
            String map = """
                    name,lat,lon
                    Hilltop Fire Hall,37.1,-121.1
                    ,37.1001,-121.1
                    Hilltop Hall,37.1002,-121.1
                    Santa Rosa Fire Station #77,37.2,-121.2
                    """;
            assertThat(said(take("stations", map), Outcome.SKIPPED))
                    .containsExactly(
                            "3: It has no name. It is a duplicate of row 2, Hilltop Fire Hall.",
                            "4: It is a duplicate of row 2, Hilltop Fire Hall.");
            assertThat(export("stations")).contains("UNLISTED,N1,Hilltop Fire Hall,", "SRS,77,Santa Rosa Fire");

            take("stations", "agency,number,name\nPTL,78,Hilltop Fire Hall");
            assertThat(export("stations"))
                    .contains("PTL,78,Hilltop Fire Hall,37.1,")
                    .doesNotContain("UNLISTED");
            assertThat(take("stations", map).changes()).isZero();
        });
    }

    @Test
    void runCardsGoIntoADraftAndLeaveThoseInForceAlone() throws Exception {
        trial(() -> {
            String before = export("run-cards");
            String cards = CARDS + "struc,,,5,Engine\nSTRUC,,,1,CHIEF\nDEBF,SRS,VEHF,,\n";
            Report report = take("run-cards", cards);
            Manual draft = new Manual(List.of(proofs.draft(report.draft()).edition()));

            assertThat(draft.rules(RunCard.KIND).stream()
                            .map(it -> it.citation().key() + ": " + it.rule().describe()))
                    .contains(
                            "STRUC: STRUC gets 5 × engine (Type 1 preferred), 1 × chief.",
                            "DEBF: DEBF gets 1 × engine.",
                            "DEBF: DEBF in the area of SRS gets the same as VEHF.");
            assertThat(export("run-cards")).isEqualTo(before);
            assertThat(take("run-cards", cards).changes()).isZero();
        });
    }

    @Test
    void aUnitsLevelOfCareFollowsItsDesignatorUnlessAFileSetsAnother() throws Exception {
        String header = "designator,agency,station,level_of_care\n";
        trial(() -> {
            assertThat(said(take("units", header + "BLS551,SCFD-EMS,1,als\nMEDIC501,SCFD-EMS,1,"), Outcome.CHANGED))
                    .containsExactly("2: level_of_care BLS → ALS.");
            assertThat(fleet.named("unit", "BLS551").kindName()).isEqualTo("ALS ambulance");
            assertThat(take("units", "designator,agency,station\nBLS551,SCFD-EMS,1")
                            .changes())
                    .isZero();
            assertThat(said(take("units", header + "BLS551,SCFD-EMS,1,"), Outcome.CHANGED))
                    .containsExactly("2: level_of_care ALS → BLS.");
            assertThat(said(preview("units", header + "BLS551,SCFD-EMS,1,high"), Outcome.ERROR))
                    .containsExactly("2: The level of care is “high”, but must be ALS or BLS.");
        });
    }

    @Test
    void aRunCardKeepsItsLevelOfCareUnlessTheFileHasAColumnForIt() throws Exception {
        trial(() -> {
            assertThat(take("run-cards", CARDS + "OCMED,,,1,AMBULANCE").changes())
                    .isZero();
            Report report = take(
                    "run-cards", "event_type,count,kind,level_of_care\nOCMED,1,AMBULANCE,ALS\nOCMED,2,AMBULANCE,bls");

            assertThat(said(report, Outcome.CHANGED))
                    .singleElement()
                    .asString()
                    .startsWith("2: OCMED gets 1 × ALS ambulance, 2 × ambulance (BLS is enough).");
        });
    }

    @Test
    void runCardsThatCannotWorkAreRefused() throws Exception {
        trial(() -> {
            assertThat(said(
                            preview("run-cards", CARDS + "NOPE,,,1,ENGINE\n1054,,,1,ENGINE\nVEG,,,0,ENGINE"),
                            Outcome.ERROR))
                    .containsExactly(
                            "2: The manual has no event type NOPE.",
                            "3: 1054 is another name of MED. Give that code.",
                            "4: The count is “0”, but must be a whole number from 1 to 200.");
            assertThat(preview("run-cards", CARDS + "STRUC,,STRUW,1,ENGINE").faults())
                    .isNotEmpty()
                    .allMatch(fault -> fault.contains("circle"));
        });
    }
}
