package org.greenline.review.neris;

import java.util.List;
import org.greenline.guidelines.forms.PickList;
import org.greenline.guidelines.forms.PickOption;

/** The second level of the NERIS incident types, each within its category. */
public final class NerisGroupList implements PickList {
    @Override
    public String noun() {
        return "a NERIS group in that category";
    }

    @Override
    public List<PickOption> fixed() {
        return NerisValues.optionsAt(1);
    }
}
