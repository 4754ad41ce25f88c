package org.greenline.web.accountability;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.greenline.accountability.AccountabilityDesk;
import org.greenline.accountability.AccountabilityView;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.organisation.Divisions;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/** What an incident's page shows of its roll call, benchmarks and divisions, read once for each request. */
@Model
public class AccountabilityPanel {

    /**
     * The units of one division or group.
     *
     * @param title empty while no unit of the incident has a division
     */
    public record DivisionUnits(String title, List<UnitView> units) {}

    @Inject
    AccountabilityDesk desk;

    private @Nullable AccountabilityView view;

    /** Absent before the page has loaded its incident. */
    public @Nullable AccountabilityView on(@Nullable IncidentView incident) {
        if (view == null && incident != null) {
            view = desk.on(incident.id());
        }
        return view;
    }

    public List<DivisionUnits> byDivision(@Nullable IncidentView incident) {
        if (incident == null) {
            return List.of();
        }
        Map<String, List<UnitView>> units = new TreeMap<>(Divisions.ORDER);
        incident.units()
                .forEach(unit -> units.computeIfAbsent(incident.postingOf(unit).division(), first -> new ArrayList<>())
                        .add(unit));
        boolean divided = !units.keySet().equals(Set.of(""));
        return units.entrySet().stream()
                .map(it -> new DivisionUnits(divided ? Divisions.title(it.getKey()) : "", it.getValue()))
                .toList();
    }

    public List<String> getBenchmarks() {
        return desk.usualBenchmarks();
    }

    public List<String> getDivisions() {
        return desk.usualDivisions();
    }
}
