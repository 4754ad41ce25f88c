package org.greenline.web.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.schema.resources.UnitStatus.AVAILABLE;
import static org.greenline.schema.resources.UnitStatus.CREW_AWAY;
import static org.greenline.schema.resources.UnitStatus.DISPATCHED;

import jakarta.annotation.Resource;
import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.Fleet;
import org.greenline.resources.IdentifierDesk;
import org.greenline.resources.StationRegister;
import org.greenline.resources.UnitEntry;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

/** Works on units of its own at the Timber Cove station, and retires them again. */
class FleetIT extends ContainerTest {
    @Inject
    Fleet fleet;

    @Inject
    UnitRegister units;

    @Inject
    StationRegister stations;

    @Inject
    AgencyRegister agencies;

    @Inject
    IdentifierDesk identifiers;

    @Resource
    UserTransaction transaction;

    @Resource
    ManagedExecutorService executor;

    private interface WithCrew {
        void run(long engine, long brush) throws Exception;
    }

    @Test
    void aCrewMateIsAwayWhileTheOtherVehicleIsOut() throws Exception {
        withCrew((engine, brush) -> {
            set(engine, DISPATCHED);
            assertThat(statuses(engine, brush)).containsExactly(DISPATCHED, CREW_AWAY);

            set(engine, AVAILABLE);
            assertThat(statuses(engine, brush)).containsOnly(AVAILABLE);
        });
    }

    @Test
    void ofManyRacingForOneCrewOnlyOneGetsIt() throws Exception {
        withCrew((engine, brush) -> {
            List<Callable<Boolean>> racers = IntStream.range(0, 8)
                    .<Callable<Boolean>>mapToObj(i -> () -> takeIfAvailable(i % 2 == 0 ? engine : brush))
                    .toList();
            List<Boolean> won = new ArrayList<>();
            for (Future<Boolean> result : executor.invokeAll(racers, 2, TimeUnit.MINUTES)) {
                won.add(result.get());
            }

            assertThat(won).containsOnlyOnce(true);
            assertThat(statuses(engine, brush)).containsExactlyInAnyOrder(DISPATCHED, CREW_AWAY);
        });
    }

    @Test
    void aUnitOnAnIncidentKeepsItsNameItsCrewAndItsPlaceInTheFleet() throws Exception {
        withCrew((engine, brush) -> {
            set(engine, DISPATCHED);

            assertThatThrownBy(() -> runAs("admin", Roles.ADMIN, () -> units.retire(engine)))
                    .isInstanceOf(Conflict.class);
            assertThatThrownBy(() -> save(engine, "E4589", "", List.of(brush))).isInstanceOf(Conflict.class);
            assertThatThrownBy(() -> save(brush, "E4561", "", List.of())).isInstanceOf(Conflict.class);
            assertThat(save(engine, "E4581", "Cove 1", List.of(brush)).status()).isEqualTo(DISPATCHED);
        });
    }

    @Test
    void aRenamedUnitCanKeepItsOldNameAsAnAliasThatNobodyElseMayTake() throws Exception {
        withCrew((engine, brush) -> {
            save(engine, "4582", "E4581", List.of(brush));

            assertThat(inTransaction(() -> fleet.named("unit", "engine forty-five eighty-one"))
                            .designator())
                    .hasToString("E4582");
            assertThatThrownBy(() -> save(null, "E4581", "", List.of())).hasMessage("E4581 is an alias of E4582.");
            assertThat(asSupervisor(() -> identifiers.nextFree("TIM", "ENGINE", "")))
                    .extracting(IdentifierDesk.FreeNumber::designator)
                    .containsExactly("E4556", "E4562", "E4570", "E4583");
        });
    }

    @Test
    void aRetiredUnitFreesItsNameButCanStillBeRead() {
        long first = save(null, "E4585", "", List.of()).id();
        retire(first);
        long second = save(null, "E4585", "", List.of()).id();

        assertThatThrownBy(() -> runAs("admin", Roles.ADMIN, () -> units.reinstate(first)))
                .isInstanceOf(Conflict.class);
        retire(second);
        assertThat(inTransaction(() -> fleet.units())).extracting(UnitView::id).doesNotContain(first, second);
        assertThat(inTransaction(() -> fleet.units(List.of(first)))).hasSize(1);
        assertThatThrownBy(() -> inTransaction(() -> fleet.named("unit", "E4585")))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void anAgencyOrAStationInUseCannotBeRemoved() {
        StationRegister.Listing station = station();

        assertThatThrownBy(() -> runAs("admin", Roles.ADMIN, () -> stations.remove(station.id())))
                .isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> runAs("admin", Roles.ADMIN, () -> agencies.remove(station.agencyId())))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void aDispatcherReadsTheRegistersButCannotChangeThem() {
        assertThat(as("dispatcher", Roles.DISPATCHER, () -> units.all())).isNotEmpty();
        assertThatThrownBy(() -> runAs("dispatcher", Roles.DISPATCHER, () -> units.retire(1)))
                .isInstanceOf(EJBAccessException.class);
        assertThatThrownBy(() -> runAs("dispatcher", Roles.DISPATCHER, () -> agencies.add("NEW", "New")))
                .isInstanceOf(EJBAccessException.class);
    }

    @Test
    void aTransactionReadsAndBuildsOnItsOwnNewStatuses() throws Exception {
        withCrew((engine, brush) -> {
            List<UnitView> seen = inTransaction(() -> {
                fleet.setStatus(List.of(engine), DISPATCHED);
                fleet.setStatus(List.of(engine), AVAILABLE);
                fleet.setStatus(List.of(brush), DISPATCHED);
                return fleet.units(List.of(engine, brush));
            });

            assertThat(seen).map(UnitView::status).containsExactly(UnitStatus.CREW_AWAY, DISPATCHED);
            assertThat(statuses(engine, brush)).containsExactly(UnitStatus.CREW_AWAY, DISPATCHED);
            set(brush, AVAILABLE);
        });
    }

    private void withCrew(WithCrew test) throws Exception {
        long engine = save(null, "E4581", "", List.of()).id();
        long brush = save(null, "E4561", "", List.of(engine)).id();
        try {
            test.run(engine, brush);
        } finally {
            for (long id : List.of(engine, brush)) {
                set(id, AVAILABLE);
                retire(id);
            }
        }
    }

    private boolean takeIfAvailable(long id) {
        return inTransaction(() -> {
            boolean free = fleet.lock(List.of(id)).get(0).status() == AVAILABLE;
            if (free) {
                fleet.setStatus(List.of(id), DISPATCHED);
            }
            return free;
        });
    }

    private UnitView save(Long id, String designator, String aliases, List<Long> crew) {
        UnitEntry entry = new UnitEntry(id, designator, station().id(), "ENGINE", null, aliases, crew, "");
        return asSupervisor(() -> units.save(entry));
    }

    private void retire(long id) {
        runAs("supervisor", Roles.SUPERVISOR, () -> units.retire(id));
    }

    private StationRegister.Listing station() {
        return asSupervisor(() -> stations.all()).stream()
                .filter(station -> station.agency().equals("TIM"))
                .findFirst()
                .orElseThrow();
    }

    private void set(long id, UnitStatus status) {
        inTransaction(() -> {
            fleet.setStatus(List.of(id), status);
            return status;
        });
    }

    private List<UnitStatus> statuses(Long... ids) {
        return inTransaction(() -> fleet.units(List.of(ids))).stream()
                .map(UnitView::status)
                .toList();
    }

    private static <T> T asSupervisor(Supplier<T> work) {
        return as("supervisor", Roles.SUPERVISOR, work);
    }

    private <T> T inTransaction(Supplier<T> work) {
        try {
            transaction.begin();
            T result;
            try {
                result = work.get();
            } catch (RuntimeException e) {
                transaction.rollback();
                throw e;
            }
            transaction.commit();
            return result;
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
