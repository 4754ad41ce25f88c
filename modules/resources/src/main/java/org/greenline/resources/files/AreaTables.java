package org.greenline.resources.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.continuity.Stamps;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.schema.resources.AreaLayer;
import org.greenline.tables.Column;
import org.greenline.tables.Table;

/** A table for each layer of boundaries. */
@ApplicationScoped
class AreaTables {
    @Inject
    RegisterRows registerRows;

    @Inject
    Stamps stamps;

    @Produces
    @ApplicationScoped
    Table responseAreas() {
        return table(
                "response-areas",
                AreaLayer.RESPONSE,
                "A call gets the agency of the smallest area that it lies in.",
                List.of(AreaRows.AGENCY, AreaRows.REGION));
    }

    @Produces
    @ApplicationScoped
    Table regions() {
        return table(
                "regions",
                AreaLayer.REGION,
                "For a centre whose response areas do not carry their region.",
                List.of(AreaRows.REQUIRED_REGION));
    }

    @Produces
    @ApplicationScoped
    Table stateResponsibilityArea() {
        return table("sra", AreaLayer.SRA, "A call inside is flagged SRA, and no other is.", List.of(AreaRows.SRA));
    }

    @Produces
    @ApplicationScoped
    Table outlines() {
        return table("outlines", AreaLayer.OUTLINE, "Such as the county line; only drawn on the map.", List.of());
    }

    private Table table(String name, AreaLayer layer, String rule, List<Column> columns) {
        return new AreaRows(AreaRows.template(name, layer, rule, columns), layer, registerRows, stamps);
    }
}
