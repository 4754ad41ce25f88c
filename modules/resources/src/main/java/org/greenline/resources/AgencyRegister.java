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
import org.greenline.kernel.TypedText;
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
    public record Listing(long id, String code, String name, long stations, long units, long places, boolean sample)
            implements Serializable {}

    /** An agency as a form holds it. Only its name can be changed. */
    public record Entry(long id, String code, String name) implements Serializable {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    RegisterRows registerRows;

    @Inject
    ManualShelf shelf;

    @Inject
    KnownAgencies known;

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
        String code = RegisterInput.agencyCode(typedCode);
        if (known.codes().contains(code)) {
            throw new BadInput("code", "Another agency has the code " + code + ".");
        }
        Agency agency = new Agency(code, checked(name));
        registerRows.save(agency);
        return agency.id();
    }

    public AsShown<Entry> forEditing(long id) {
        Agency agency = registerRows.require(Agency.class, id);
        return new AsShown<>(new Entry(id, agency.code(), agency.name()), FleetAudit.agency(agency));
    }

    /** For a form: refused if the agency is no longer as it was shown. */
    public void rename(AsShown<Entry> shown, String name) {
        long id = registerRows.lock(Agency.class, shown.entry().id()).id();
        shown.requireStill(forEditing(id));
        rename(id, name);
    }

    public void rename(long id, String name) {
        registerRows.require(Agency.class, id).rename(checked(name));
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
                agency.sample());
    }
}
