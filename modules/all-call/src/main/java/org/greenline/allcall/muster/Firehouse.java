package org.greenline.allcall.muster;

import java.util.List;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/** A station with its units, as they stood when they were read. */
public record Firehouse(
        String agency, String number, String name, @Nullable Position position, List<UnitView> units) {

    public List<UnitView> unitsOf(String kind) {
        return units.stream().filter(unit -> unit.kind().equals(kind)).toList();
    }

    public String inWords() {
        return name + " (" + agency + " ST " + number + ")";
    }

    boolean houses(UnitView unit) {
        return units.stream().anyMatch(it -> it.id() == unit.id());
    }
}
