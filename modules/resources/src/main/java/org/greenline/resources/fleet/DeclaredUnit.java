package org.greenline.resources.fleet;

import java.util.Optional;
import org.greenline.guidelines.Manual;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.Identifier.Named;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.jspecify.annotations.Nullable;

/** What the fleet says a unit is, which its designator should say too. */
public record DeclaredUnit(
        Designator designator,
        String agency,
        String kind,
        @Nullable Integer type) {
    /** Why this lies outside the manual's schemes; empty when it follows them. */
    public Optional<String> objection(Manual manual) {
        Reading reading = IdentifierDecoder.of(manual).decode(designator.text());
        if (reading instanceof Rejection rejection) {
            return Optional.of(rejection.reason());
        }
        Identifier identifier = (Identifier) reading;
        return mismatch(identifier, UnitKinds.of(manual))
                .map(it -> "By %s, %s %s.".formatted(identifier.citation().label(), designator, it))
                .or(() -> identifier.warnings().stream().findFirst());
    }

    private Optional<String> mismatch(Identifier identifier, UnitKinds kinds) {
        Named unit = identifier.unit();
        Owner owner = identifier.owner();
        if (unit == null || identifier.position() != null) {
            return Optional.of("names a person, not a unit");
        }
        if (owner != null && !owner.code().equals(agency)) {
            return Optional.of("belongs to %s (%s), not to %s".formatted(owner.name(), owner.code(), agency));
        }
        if (!unit.kinds().isEmpty() && !unit.kinds().contains(kind)) {
            return Optional.of("means %s, not %s".formatted(identifier.kind(), kinds.nameOf(kind)));
        }
        if (type != null && !unit.types().isEmpty() && !unit.types().contains(type)) {
            return Optional.of("means %s, not Type %d".formatted(identifier.kind(), type));
        }
        return Optional.empty();
    }
}
