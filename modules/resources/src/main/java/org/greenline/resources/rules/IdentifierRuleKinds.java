package org.greenline.resources.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;

/** Tells the manual which rules this module reads. */
@ApplicationScoped
public class IdentifierRuleKinds implements RuleKinds {
    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(
                UnitKind.KIND,
                UnitWord.KIND,
                CareLevel.KIND,
                AmbulanceNumbering.KIND,
                AmbulanceBlock.KIND,
                NumberSeries.KIND,
                UnnumberedKind.KIND,
                CountyNumbering.KIND,
                AgencyNumber.KIND,
                ResourceRange.KIND,
                GenericNumber.KIND,
                NamedVessel.KIND,
                StatewideNumbering.KIND,
                StationNumbering.KIND,
                StationSeries.KIND,
                StaffNumbering.KIND,
                CrewPosition.KIND,
                ZoneChief.KIND,
                RadioTitle.KIND);
    }
}
