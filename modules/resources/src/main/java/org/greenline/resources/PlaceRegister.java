package org.greenline.resources;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.access.edits.AsShown;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.fleet.FleetAudit;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.places.Coordinates;
import org.greenline.resources.places.KnownPlace;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.PlaceKind;
import org.jspecify.annotations.Nullable;

/**
 * The service that lists and edits the known places that a call can be located by. An incident keeps its own copy of
 * one, so a place may be removed.
 */
@Stateless
@RolesAllowed({ADMIN, SUPERVISOR})
public class PlaceRegister {
    /**
     * A place as it was typed.
     *
     * @param id null for a new one
     * @param aliases one a line
     * @param position coordinates, or a known address or landmark
     */
    public record Entry(
            @Nullable Long id,
            String name,
            PlaceKind kind,
            String aliases,
            String position,
            @Nullable Long agency,
            boolean sra)
            implements Serializable {}

    @Inject
    RegisterRows registerRows;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Stamps stamps;

    @RolesAllowed(ANY_ROLE)
    public List<KnownPlace> all() {
        return gazetteer.places();
    }

    public AsShown<Entry> forEditing(long id) {
        Place place = registerRows.require(Place.class, id);
        Agency agency = place.agency();
        return new AsShown<>(
                new Entry(
                        id,
                        place.name(),
                        place.kind(),
                        String.join("\n", place.aliases()),
                        Coordinates.typed(place.position()),
                        agency == null ? null : agency.id(),
                        place.sra()),
                FleetAudit.place(place));
    }

    /** For a form: refused if the place is no longer as it was shown. */
    public long save(AsShown<Entry> shown, Entry entry) {
        stamps.hold(Subject.PLACES);
        shown.requireStill(forEditing(Objects.requireNonNull(entry.id())));
        return save(entry);
    }

    public long save(Entry entry) {
        stamps.hold(Subject.PLACES);
        PlaceIndex others = new PlaceIndex(all().stream()
                .filter(place -> !Objects.equals(entry.id(), place.id()))
                .toList());
        String name = free("name", TypedText.required("name", "The name", entry.name(), 100), others);
        List<String> aliases = RegisterInput.placeAliases(entry.aliases());
        aliases.forEach(alias -> free("aliases", alias, others));
        Position position = gazetteer.pinpoint("position", entry.position());
        Agency agency = entry.agency() == null ? null : registerRows.require(Agency.class, entry.agency());

        Place place = entry.id() == null
                ? new Place(name, entry.kind(), position)
                : registerRows.require(Place.class, entry.id());
        place.correct(name, entry.kind(), position);
        place.alsoKnownAs(aliases);
        place.protectedBy(agency, entry.sra());
        registerRows.save(place);
        stamps.renew(Subject.PLACES);
        return place.id();
    }

    public void remove(long id) {
        stamps.hold(Subject.PLACES);
        registerRows.remove(registerRows.require(Place.class, id));
        stamps.renew(Subject.PLACES);
    }

    private static String free(String field, String name, PlaceIndex others) {
        others.called(RegisterInput.placeWords(field, name)).ifPresent(other -> {
            throw RegisterInput.placeNameTaken(field, name, other);
        });
        return name;
    }
}
