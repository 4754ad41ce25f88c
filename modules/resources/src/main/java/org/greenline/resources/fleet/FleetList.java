package org.greenline.resources.fleet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.greenline.resources.UnitHome;
import org.greenline.resources.UnitView;
import org.greenline.resources.Visitor;
import org.greenline.resources.radio.RadioWords;
import org.greenline.schema.resources.Unit;

/** Who is in the fleet and what they are called, as of one stamp. Its statuses mean nothing. */
public final class FleetList {

    private final Map<Long, UnitView> units = new LinkedHashMap<>();
    private final Map<String, List<Long>> crews = new HashMap<>();
    private final Map<Long, UnitHome> homes = new HashMap<>();
    private final CallSigns callSigns;
    private final Map<String, Long> visitors = new HashMap<>();
    private final RadioWords words;
    private final Map<String, String> askFirst;

    /** @param units retired or not, in the order in which they are to be listed */
    FleetList(
            List<UnitView> units,
            List<UnitHome> homes,
            CallSigns callSigns,
            RadioWords words,
            Map<String, String> askFirst) {
        homes.forEach(home -> this.homes.put(home.unit(), home));
        for (UnitView unit : units) {
            this.units.put(unit.id(), unit);
            if (unit.visiting()) {
                visitors.merge(unit.designator().text(), unit.id(), Math::max);
            }
            if (unit.crew() != null) {
                crews.computeIfAbsent(unit.crew(), crew -> new ArrayList<>()).add(unit.id());
            }
        }
        this.callSigns = callSigns;
        this.words = words;
        this.askFirst = askFirst;
    }

    public Set<Long> ids() {
        return units.keySet();
    }

    public Optional<UnitView> unit(long id) {
        return Optional.ofNullable(units.get(id));
    }

    public Optional<UnitHome> home(long id) {
        return Optional.ofNullable(homes.get(id));
    }

    public CallSigns callSigns() {
        return callSigns;
    }

    /** The latest visitor of this name. One that has left still answers to it, so that its release can be undone. */
    public Optional<Long> visitorCalled(String name) {
        return visitors.isEmpty() ? Optional.empty() : Optional.ofNullable(visitors.get(Visitor.written(name, words)));
    }

    /** The names of the agencies that are asked first, by code. */
    public Map<String, String> askFirst() {
        return askFirst;
    }

    Set<Long> withCrewMates(Collection<Long> ids) {
        Set<Long> all = new HashSet<>(ids);
        for (long id : ids) {
            unit(id).map(UnitView::crew).map(crews::get).ifPresent(all::addAll);
        }
        return all;
    }

    /** False if the unit has been edited since. A crew that gains a vehicle gets a new key, so that shows here too. */
    boolean describes(Unit unit) {
        return unit(unit.id())
                .filter(listed -> listed.designator().text().equals(unit.designator())
                        && listed.kind().equals(unit.kind())
                        && Objects.equals(listed.crew(), unit.crew()))
                .isPresent();
    }
}
