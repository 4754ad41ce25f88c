package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.forms.PickList;
import org.greenline.guidelines.forms.PickListSource;
import org.greenline.guidelines.forms.PickOption;
import org.greenline.resources.rules.AgencyCodeList;
import org.greenline.resources.rules.DesignatorList;
import org.greenline.resources.rules.StationNumberList;

/** Offers the fleet's agencies, stations and units to the forms of rules. */
@ApplicationScoped
public class FleetPickLists implements PickListSource {
    @Inject
    AgencyRegister agencies;

    @Inject
    StationRegister stations;

    @Inject
    UnitRegister units;

    @Override
    public List<PickOption> options(Class<? extends PickList> list) {
        if (list == AgencyCodeList.class) {
            return agencies.all().stream()
                    .map(it -> new PickOption(it.code(), it.name()))
                    .toList();
        } else if (list == StationNumberList.class) {
            return stations.all().stream()
                    .map(it -> new PickOption(it.number(), it.name(), it.agency()))
                    .toList();
        } else if (list == DesignatorList.class) {
            return units.inService().stream()
                    .filter(it -> !it.visiting())
                    .map(it -> new PickOption(it.designator().text(), it.kindName() + ", " + it.agency()))
                    .toList();
        }
        return List.of();
    }
}
