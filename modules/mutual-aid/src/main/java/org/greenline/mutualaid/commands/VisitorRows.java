package org.greenline.mutualaid.commands;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.resources.UnitView;
import org.greenline.resources.VisitingUnits;
import org.greenline.resources.Visitor;

/** A visitor's row among the units, which must exist before a command can lock it. */
@ApplicationScoped
public class VisitorRows implements IdLookup.Part {
    /** Published when a visitor that is here is described anew. */
    record Corrected(long unit, Visitor visitor) {}

    @Inject
    VisitingUnits units;

    /** The latest of this name, whether or not it has left. */
    Optional<UnitView> called(String name) {
        return units.called(name);
    }

    Visitor described(UnitView unit) {
        return units.described(unit);
    }

    List<String> oursCalled(String name) {
        return units.oursCalled(name);
    }

    void holdNames() {
        units.holdNames();
    }

    long add(Visitor visitor, Instant now) {
        return units.add(visitor, now);
    }

    void correct(@Observes Corrected it) {
        units.describe(it.unit(), it.visitor());
    }
}
