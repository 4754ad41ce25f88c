package org.greenline.resources;

import static java.util.stream.Collectors.toSet;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.greenline.access.edits.AsShown;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.fleet.Crews;
import org.greenline.resources.fleet.FleetAudit;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.fleet.UnitListings;
import org.greenline.resources.fleet.UnitLocks;
import org.greenline.resources.fleet.UnitNames;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The service that lists and edits the units of the fleet. What an incident relies on, a unit's name and its crew,
 * cannot change under it.
 */
@Stateless
@RolesAllowed({ADMIN, SUPERVISOR})
public class UnitRegister {
    /** FIRESCOPE's types run from 1, the most capable, to this. */
    public static final int LAST_TYPE = 7;

    @Inject
    Fleet fleet;

    @Inject
    UnitListings listings;

    @Inject
    UnitLocks locks;

    @Inject
    VisitingUnits visitors;

    @Inject
    RegisterRows registerRows;

    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    @Inject
    Stamps stamps;

    @Inject
    Event<UnitsChanged> changes;

    @RolesAllowed(ANY_ROLE)
    public List<UnitView> inService() {
        return fleet.units();
    }

    @RolesAllowed(ANY_ROLE)
    public List<UnitListing> all() {
        return listings.all();
    }

    public AsShown<UnitEntry> forEditing(long id) {
        Unit unit = registered(id);
        List<Unit> mates = listings.crewMatesOf(unit);
        return new AsShown<>(
                new UnitEntry(
                        id,
                        unit.designator(),
                        unit.station().id(),
                        unit.kind(),
                        unit.type(),
                        String.join(", ", unit.aliases()),
                        mates.stream().map(Unit::id).toList(),
                        unit.outsideReason(),
                        unit.care()),
                FleetAudit.unit(unit)
                        .withEach(
                                "Shared crew",
                                mates.stream().map(Unit::designator).toList()));
    }

    /** For a form: refused if the unit is no longer as it was shown. */
    public UnitView save(AsShown<UnitEntry> shown, UnitEntry entry) {
        lock(entry);
        shown.requireStill(forEditing(Objects.requireNonNull(entry.id())));
        return save(entry);
    }

    public UnitView save(UnitEntry entry) {
        Manual manual = shelf.inForce();
        Station station = station(entry.station());
        checkKind(entry, manual);
        List<Unit> held = new ArrayList<>(lock(entry));
        UnitNames names = UnitNames.of(entry, station.agency().code(), manual, fleet.callSigns());
        String designator = names.designator().text();

        Unit unit;
        if (entry.id() == null) {
            unit = new Unit(designator, station, entry.kind(), entry.type(), clock.instant());
            held.add(unit);
        } else {
            unit = registered(entry.id());
            if (unit.retired()) {
                throw new Conflict(unit.designator() + " is retired. Reinstate it before changing it.");
            }
            if (!unit.designator().equals(designator)) {
                requireIdle(unit, "Rename");
            }
            unit.correct(station, entry.kind(), entry.type());
        }
        unit.answerTo(designator, names.aliases(), names.outsideReason());
        unit.giveCare(CareLevels.of(manual).unlessSaidBy(designator, entry.kind(), entry.care()));
        Crews.form(crewOf(unit, entry.crewMates(), held), held);
        registerRows.save(unit);
        settle(held);
        return fleet.units(List.of(unit.id())).get(0);
    }

    public void retire(long id) {
        List<Unit> held = locks.take(List.of(id));
        Unit unit = registered(id);
        requireIdle(unit, "Retire");
        unit.retire(clock.instant());
        Crews.dissolveLoneCrews(held);
        settle(held);
    }

    public void reinstate(long id) {
        List<Unit> held = locks.take(List.of(id));
        Unit unit = registered(id);
        if (!unit.retired()) {
            throw new Conflict(unit.designator() + " is already in the fleet.");
        }
        if (fleet.callSigns().holderOf(unit.designator()).isPresent()) {
            throw new Conflict("Another unit now has the name " + unit.designator() + ". Rename that one first.");
        }
        unit.reinstate(clock.instant());
        registerRows.save(unit);
        settle(held);
    }

    private Unit registered(long id) {
        Unit unit = registerRows.require(Unit.class, id);
        if (unit.visit() != null) {
            throw new Conflict(unit.designator() + " is a visitor, and is not in the register.");
        }
        return unit;
    }

    private List<Unit> lock(UnitEntry entry) {
        List<Long> ids = new ArrayList<>(entry.crewMates());
        if (entry.id() != null) {
            ids.add(entry.id());
        }
        return locks.take(ids);
    }

    private void settle(List<Unit> held) {
        Crews.settle(held, clock.instant());
        stamps.renew(Subject.FLEET);
        visitors.requireNoneRenamed();
        changes.fire(new UnitsChanged(held.stream().map(Unit::id).collect(toSet())));
    }

    private Station station(@Nullable Long id) {
        if (id == null) {
            throw new BadInput("station", "Choose the station.");
        }
        return registerRows.require(Station.class, id);
    }

    private static List<Unit> crewOf(Unit unit, List<Long> mates, List<Unit> held) {
        List<Unit> crew = held.stream()
                .filter(it -> it.equals(unit) || mates.contains(it.id()))
                .toList();
        for (Unit member : crew) {
            if (member.retired()
                    || member.visit() != null
                    || member.station().id() != unit.station().id()) {
                throw new BadInput(
                        "crewMates",
                        "%s is not in service at %s, so it cannot share this crew."
                                .formatted(member.designator(), unit.station().name()));
            }
        }
        return crew;
    }

    private static void checkKind(UnitEntry entry, Manual manual) {
        if (!UnitKinds.of(manual).has(entry.kind())) {
            throw new BadInput("kind", "Choose one of the manual’s kinds of unit.");
        }
        if (entry.type() != null && (entry.type() < 1 || entry.type() > LAST_TYPE)) {
            throw new BadInput("type", "The type is from 1 to " + LAST_TYPE + ".");
        }
    }

    private static void requireIdle(Unit unit, String act) {
        if (unit.status().onIncident()) {
            throw new Conflict("%s is on an incident. %s it once it is released.".formatted(unit.designator(), act));
        }
    }
}
