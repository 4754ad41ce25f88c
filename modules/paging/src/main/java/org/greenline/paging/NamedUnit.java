package org.greenline.paging;

import java.util.List;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;

/** A unit under the name that an incident's pages know it by, which a change of designator does not alter. */
public record NamedUnit(long id, String name) {

    public static NamedUnit of(UnitView unit) {
        return new NamedUnit(unit.id(), unit.designator().text());
    }

    public static NamedUnit of(Assignment assignment) {
        return new NamedUnit(assignment.unitId(), assignment.designator());
    }

    public static List<String> names(List<NamedUnit> units) {
        return units.stream().map(NamedUnit::name).toList();
    }
}
