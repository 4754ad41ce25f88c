package org.greenline.resources.rules;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleTable;

/** Draws the agency numbers, and the ranges and series of unit numbers, in the manual. */
@ApplicationScoped
public class IdentifierTables implements RuleKinds {

    @Override
    public List<RuleTable<?>> tables() {
        return List.of(
                new RuleTable<>(
                        AgencyNumber.KIND,
                        List.of("Number", "MACS id", "Agency", "Station"),
                        row -> List.of(
                                row.number(),
                                row.noMacsId() ? "None (" + row.agency() + " in the fleet)" : row.agency(),
                                row.name(),
                                Objects.toString(row.station(), ""))),
                new RuleTable<>(
                        ResourceRange.KIND,
                        List.of("Last two digits", "Meaning", "Kinds of unit", "Types"),
                        range -> List.of(
                                range.span(),
                                range.meaning(),
                                String.join(", ", range.kinds()),
                                range.types().stream().map(String::valueOf).collect(joining(" or ")))),
                new RuleTable<>(
                        NumberSeries.KIND,
                        List.of("Series", "Meaning", "Provider", "Agency"),
                        series -> List.of(
                                series.span(),
                                series.meaning(),
                                Objects.toString(series.provider(), ""),
                                Objects.toString(series.agency(), ""))));
    }
}
