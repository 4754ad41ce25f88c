package org.greenline.resources;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.io.Serializable;
import java.util.List;
import org.greenline.access.KnownAgencies;
import org.greenline.access.edits.AsShown;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.resources.fleet.AskFirstChanges;
import org.greenline.resources.fleet.FleetAudit;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.AreaLayer;

/** The service that lists and edits the agencies that the centre dispatches for. */
@Stateless
@RolesAllowed({ADMIN, SUPERVISOR})
public class AgencyRegister {
    /** An agency, with how much hangs on it. Retired units are not counted. */
    public record Listing(
            long id, String code, String name, long stations, long units, long places, boolean sample, boolean askFirst)
            implements Serializable {}

    /** An agency as a form holds it. Its code cannot be changed. */
    public record Entry(long id, String code, String name, boolean askFirst) implements Serializable {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    RegisterRows registerRows;

    @Inject
    ManualShelf shelf;

    @Inject
    KnownAgencies known;

    @Inject
    AskFirstChanges askFirstChanges;

    @RolesAllowed(ANY_ROLE)
    public List<Listing> all() {
        return entities.createQuery("""
                        select a,
                            (select count(s) from Station s where s.agency = a),
                            (select count(u) from Unit u where u.station.agency = a and u.retiredAt is null),
                            (select count(p) from Place p where p.agency = a)
                        from Agency a order by a.code
                        """, Tuple.class).getResultList().stream()
                .map(AgencyRegister::listing)
                .toList();
    }

    /** Those that the manual in force gives numbers to, but which are not registered. */
    @RolesAllowed(ANY_ROLE)
    public List<Owner> onlyInTheManual() {
        List<String> codes = known.codes();
        return IdentifierDecoder.of(shelf.inForce()).owners().stream()
                .filter(owner -> !codes.contains(owner.code()))
                .toList();
    }

    public void addFromTheManual() {
        onlyInTheManual().forEach(owner -> add(owner.code(), owner.name()));
    }

    public long add(String typedCode, String name) {
        return add(typedCode, name, false);
    }

    public long add(String typedCode, String name, boolean askFirst) {
        String code = RegisterInput.agencyCode(typedCode);
        if (known.codes().contains(code)) {
            throw new BadInput("code", "Another agency has the code " + code + ".");
        }
        Agency agency = new Agency(code, checked(name));
        agency.askFirst(askFirst);
        registerRows.save(agency);
        if (askFirst) {
            askFirstChanges.announce(List.of(agency));
        }
        return agency.id();
    }

    public AsShown<Entry> forEditing(long id) {
        Agency agency = registerRows.require(Agency.class, id);
        return new AsShown<>(new Entry(id, agency.code(), agency.name(), agency.askFirst()), FleetAudit.agency(agency));
    }

    /** For a form: refused if the agency is no longer as it was shown. */
    public void save(AsShown<Entry> shown, Entry entry) {
        long id = registerRows.lock(Agency.class, shown.entry().id()).id();
        shown.requireStill(forEditing(id));
        rename(id, entry.name());
        markAskFirst(shown.entry().code(), entry.askFirst());
    }

    public void rename(long id, String name) {
        Agency agency = registerRows.require(Agency.class, id);
        agency.rename(checked(name));
        if (agency.askFirst()) {
            askFirstChanges.announce(List.of(agency));
        }
    }

    /** Units that are out stay where they are. */
    public void markAskFirst(String code, boolean askFirst) {
        Agency agency = registerRows.agencies().all().stream()
                .filter(it -> it.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> new NotFound("No agency has the code " + code + "."));
        if (agency.askFirst() != askFirst) {
            agency.askFirst(askFirst);
            askFirstChanges.announce(List.of(agency));
        }
    }

    public void remove(long id) {
        Agency agency = registerRows.require(Agency.class, id);
        if (all().stream().anyMatch(it -> it.id() == id && it.stations() + it.places() > 0)) {
            throw new Conflict(agency.code() + " still has stations or places. Remove those first.");
        }
        if (registerRows.areas(AreaLayer.RESPONSE).stream().anyMatch(area -> agency.equals(area.agency()))) {
            throw new Conflict(agency.code() + " still has a response area. Import the areas without it first.");
        }
        registerRows.remove(agency);
        if (agency.askFirst()) {
            askFirstChanges.announce(List.of());
        }
    }

    private static String checked(String name) {
        return TypedText.required("name", "The name", name, 100);
    }

    private static Listing listing(Tuple row) {
        Agency agency = row.get(0, Agency.class);
        return new Listing(
                agency.id(),
                agency.code(),
                agency.name(),
                row.get(1, Long.class),
                row.get(2, Long.class),
                row.get(3, Long.class),
                agency.sample(),
                agency.askFirst());
    }
}
