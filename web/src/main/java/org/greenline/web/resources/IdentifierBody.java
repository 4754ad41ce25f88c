package org.greenline.web.resources;

import java.util.List;
import org.greenline.kernel.Citation;
import org.greenline.resources.IdentifierDesk.Lookup;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.radio.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * A decoded identifier, as the API gives it.
 *
 * @param valid whether it follows the manual; the fleet has no bearing on that
 * @param agency the MACS id, else the provider's name
 * @param reason why it is not valid
 * @param units the designators of the fleet's units that it may mean
 */
public record IdentifierBody(
        boolean valid,
        @Nullable String clause,
        @Nullable String agency,
        @Nullable String kind,
        @Nullable Integer station,
        @Nullable Integer zone,
        @Nullable String position,
        List<String> warnings,
        @Nullable String reason,
        @Nullable String written,
        @Nullable String spoken,
        List<IdentifierPart> parts,
        List<String> nearest,
        List<String> units) {

    public record IdentifierPart(String text, String meaning, String clause) {}

    static IdentifierBody of(Lookup lookup) {
        List<String> nearest =
                lookup.nearest().stream().map(Identifier::written).toList();
        List<String> units =
                lookup.units().stream().map(unit -> unit.designator().text()).toList();
        return lookup.reading() instanceof Identifier identifier
                ? valid(identifier, nearest, units)
                : invalid((Rejection) lookup.reading(), nearest, units);
    }

    private static IdentifierBody valid(Identifier identifier, List<String> nearest, List<String> units) {
        Owner owner = identifier.owner();
        return new IdentifierBody(
                true,
                identifier.citation().clause(),
                owner == null ? null : owner.macsIdOrName(),
                identifier.kind(),
                identifier.station(),
                identifier.zone(),
                identifier.position(),
                identifier.warnings(),
                null,
                identifier.written(),
                identifier.spoken(),
                identifier.parts().stream()
                        .map(part -> new IdentifierPart(
                                part.text(), part.meaning(), part.citation().clause()))
                        .toList(),
                nearest,
                units);
    }

    private static IdentifierBody invalid(Rejection rejection, List<String> nearest, List<String> units) {
        Citation citation = rejection.citation();
        String clause = citation == null ? null : citation.clause();
        return new IdentifierBody(
                false,
                clause,
                null,
                null,
                null,
                null,
                null,
                List.of(),
                rejection.reason(),
                null,
                null,
                List.of(),
                nearest,
                units);
    }
}
