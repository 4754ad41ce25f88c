package org.greenline.resources;

import static org.greenline.kernel.Roles.ANY_ROLE;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.Citation;
import org.greenline.resources.fleet.CallSigns;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.UnitKind;
import org.jspecify.annotations.Nullable;

/** Answers questions about radio identifiers, by the manual in force and the fleet as it stands. */
@Stateless
@RolesAllowed(ANY_ROLE)
public class IdentifierDesk {
    /**
     * What is known about a text.
     *
     * @param nearest sound identifiers like it; empty when it is sound itself
     * @param units the units of the fleet that it may mean, whether or not it follows the manual
     */
    public record Lookup(Reading reading, List<Identifier> nearest, List<UnitView> units) implements Serializable {
        public @Nullable Identifier identifier() {
            return reading instanceof Identifier identifier ? identifier : null;
        }

        public @Nullable Rejection rejection() {
            return reading instanceof Rejection rejection ? rejection : null;
        }
    }

    /** The lowest designator of a block that no unit has; null when the block is full. */
    public record FreeNumber(
            String meaning, Citation citation, @Nullable String designator) implements Serializable {}

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    public Lookup lookUp(String text) {
        IdentifierDecoder decoder = IdentifierDecoder.of(shelf.inForce());
        Reading reading = decoder.decode(text);
        boolean sound = reading instanceof Identifier identifier
                && identifier.warnings().isEmpty();
        return new Lookup(
                reading,
                sound ? List.of() : decoder.nearest(text),
                fleet.units(fleet.callSigns().meantBy(text).stream()
                        .map(CallSigns.Entry::unit)
                        .toList()));
    }

    /** One for each block that the manual has for such a unit. The station's number may be empty. */
    public List<FreeNumber> nextFree(String agency, String kind, String station) {
        CallSigns taken = fleet.callSigns();
        int number = NumberUtils.toInt(station.strip(), -1);
        return IdentifierDecoder.of(shelf.inForce()).blocks(agency, kind, number < 0 ? null : number).stream()
                .map(block -> new FreeNumber(
                        block.meaning(),
                        block.citation(),
                        block.designators().stream()
                                .filter(taken::isFree)
                                .findFirst()
                                .orElse(null)))
                .toList();
    }

    public List<Identifier.Owner> agencies() {
        return IdentifierDecoder.of(shelf.inForce()).owners();
    }

    public List<UnitKind> kinds() {
        return UnitKinds.of(shelf.inForce()).all();
    }
}
