package org.greenline.web.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.access.Accounts;
import org.greenline.access.Profile;
import org.greenline.access.edits.AsShown;
import org.greenline.kernel.Roles;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.PlaceRegister;
import org.greenline.resources.StationRegister;
import org.greenline.resources.StationRegister.Entry;
import org.greenline.resources.UnitEntry;
import org.greenline.resources.UnitRegister;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.PlaceKind;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Unit;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.tables.Outcome;
import org.junit.jupiter.api.Test;

/** What the registers refuse from forms and files. A refusal dooms the transaction, so it ends each trial. */
class RegisterChecksIT extends TrialImports {
    @Inject
    AgencyRegister agencies;

    @Inject
    StationRegister stations;

    @Inject
    PlaceRegister places;

    @Inject
    UnitRegister units;

    @Inject
    Accounts accounts;

    @PersistenceContext
    EntityManager entities;

    @Test
    void aStaleSaveOfAnAgencyAStationOrAPlaceSaysWhatChanged() throws Exception {
        trial(() -> {
            long id = agencies.add("STL", "Vale");
            AsShown<AgencyRegister.Entry> shown = agencies.forEditing(id);
            agencies.save(
                    shown,
                    new AgencyRegister.Entry(shown.entry().id(), shown.entry().code(), "Hill", false));
            assertThatThrownBy(() -> agencies.save(shown, shown.entry())).hasMessageContaining("“Vale” became “Hill”");
        });
        trial(() -> {
            long id = stations.save(new Entry(null, agencies.add("STL", "Vale"), "1", "Vale", ""));
            AsShown<Entry> shown = stations.forEditing(id);
            stations.save(shown, new Entry(id, null, "1", "Vale", "38.5, -122.5"));
            assertThatThrownBy(() -> stations.save(shown, shown.entry()))
                    .hasMessageContaining("Position: “38.5, -122.5” was added");
        });
        trial(() -> {
            long id = places.save(place(null, "38.5, -122.5", false));
            AsShown<PlaceRegister.Entry> shown = places.forEditing(id);
            places.save(shown, place(id, "38.5, -122.5", true));
            assertThatThrownBy(() -> places.save(shown, shown.entry())).hasMessageContaining("In the SRA");
        });
    }

    @Test
    void aUnitsStatusIsNoConflictButANewCrewMateIs() throws Exception {
        trial(() -> {
            long station = stations.save(new Entry(null, agencies.add("STL", "Vale"), "1", "Vale", ""));
            long id = units.save(engine("Vale 1", station, List.of())).id();
            AsShown<UnitEntry> shown = units.forEditing(id);
            entities.createQuery("update Unit set status = :status where id = :id")
                    .setParameter("status", UnitStatus.OUT_OF_SERVICE)
                    .setParameter("id", id)
                    .executeUpdate();
            entities.refresh(entities.find(Unit.class, id));
            assertThat(units.save(shown, shown.entry()).status()).isEqualTo(UnitStatus.OUT_OF_SERVICE);

            units.save(engine("Vale 2", station, List.of(id)));
            assertThatThrownBy(() -> units.save(shown, shown.entry()))
                    .hasMessageContaining("Shared crew: “VALE2” was added");
        });
    }

    @Test
    void aPositionThatIsOnlyATownsCentreIsRefused() throws Exception {
        trial(() -> assertThatThrownBy(() -> places.save(place(null, "12 Oak St, Graton", false)))
                .hasMessageContaining("only roughly, at Graton"));
        trial(() -> assertThat(said(
                        preview("stations", "agency,number,name,lat,lon\nSRS,77,Oak,12 Oak St,Graton"), Outcome.ERROR))
                .singleElement()
                .asString()
                .contains("12 Oak St"));
    }

    @Test
    void station012IsStation12ButStoredTwinsCanStillBeEditedAndImported() throws Exception {
        trial(() -> {
            long agency = agencies.add("STL", "Vale");
            assertThat(said(preview("stations", "agency,number,name\nSTL,12,Upper\nSTL,012,Lower"), Outcome.ERROR))
                    .hasSize(1);

            stations.save(new Entry(null, agency, "12", "Upper", ""));
            Station twin = new Station(entities.find(Agency.class, agency), "012", "Lower", null);
            entities.persist(twin);
            stations.save(new Entry(twin.id(), agency, "012", "Lowest", ""));
            assertThat(said(preview("stations", export("stations")), Outcome.ERROR))
                    .isEmpty();

            assertThatThrownBy(() -> stations.save(new Entry(null, agency, "0012", "Third", "")))
                    .hasMessage("STL station 12 is Upper.");
        });
    }

    @Test
    void aRosterKnowsAStationWithOrWithoutLeadingZeros() throws Exception {
        trial(() -> {
            long six = stations.all().stream()
                    .filter(it -> it.agency().equals("SRS") && it.number().equals("6"))
                    .findFirst()
                    .orElseThrow()
                    .id();
            assertThat(stations.rostersLeft(six, "06")).isEmpty();
            assertThat(stations.rostersLeft(six, "60")).containsExactly("TF3");
            assertThat(stations.rostersLeft(six, null)).containsExactly("TF3");
        });
    }

    @Test
    void aLiaisonWhoseAgencyIsGoneCanBeDisabledButNoNewOneIsGivenIt() throws Exception {
        trial(() -> {
            long agency = agencies.add("STL", "Vale");
            accounts.open(liaison("vale-1", true));
            agencies.remove(agency);

            assertThat(accounts.amend(liaison("vale-1", false)).enabled()).isFalse();
            assertThatThrownBy(() -> accounts.open(liaison("vale-2", true)))
                    .hasMessageContaining("No agency has the code STL");
        });
    }

    private static Profile liaison(String username, boolean enabled) {
        return new Profile(username, "Test", List.of(Roles.LIAISON), "", "stl", enabled);
    }

    private static PlaceRegister.Entry place(Long id, String position, boolean sra) {
        return new PlaceRegister.Entry(id, "Vale Pit", PlaceKind.LANDMARK, "", position, null, sra);
    }

    private static UnitEntry engine(String name, long station, List<Long> crew) {
        return new UnitEntry(null, name, station, "ENGINE", null, "", crew, "A test");
    }
}
