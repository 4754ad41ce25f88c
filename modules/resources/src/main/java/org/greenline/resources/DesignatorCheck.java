package org.greenline.resources;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.resources.fleet.DeclaredUnit;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.UnitKind;
import org.greenline.resources.rules.UnnumberedKind;
import org.jspecify.annotations.Nullable;

/** Finds units of the fleet whose designators a manual does not allow. */
public final class DesignatorCheck {
    private DesignatorCheck() {}

    public static List<Finding> of(Manual manual, List<UnitView> fleet) {
        return fleet.stream().flatMap(unit -> of(manual, unit).stream()).toList();
    }

    /** A visitor, or a kind of unit to which the manual gives no identifiers, may be called anything. */
    public static Optional<Finding> of(Manual manual, UnitView unit) {
        if (unit.visiting()
                || manual.rules(UnnumberedKind.KIND).stream()
                        .anyMatch(it -> it.rule().kind().equals(unit.kind()))) {
            return Optional.empty();
        }
        return new DeclaredUnit(unit.designator(), unit.agency(), unit.kind(), unit.type())
                .objection(manual)
                .map(objection -> Finding.warning(
                        "The fleet’s %s is outside the scheme. %s".formatted(unit.designator(), objection),
                        clause(manual, unit)));
    }

    /** For a designator that resembles no scheme, the clause that sets out its kind of unit. */
    private static @Nullable Citation clause(Manual manual, UnitView unit) {
        Reading reading = IdentifierDecoder.of(manual).decode(unit.designator().text());
        Citation nearest = reading instanceof Identifier known ? known.citation() : ((Rejection) reading).citation();
        return nearest != null
                ? nearest
                : manual.rules(UnitKind.KIND).stream()
                        .filter(kind -> kind.rule().code().equals(unit.kind()))
                        .map(Cited::citation)
                        .findFirst()
                        .orElse(null);
    }
}
