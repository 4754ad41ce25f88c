package org.greenline.review.neris;

import java.util.List;
import org.greenline.guidelines.forms.PickList;
import org.greenline.guidelines.forms.PickOption;

/** The third level of the NERIS incident types, each within its group. */
public final class NerisDetailList implements PickList {
    @Override
    public String noun() {
        return "a NERIS detail in that group";
    }

    @Override
    public List<PickOption> fixed() {
        return NerisValues.optionsAt(2);
    }
}
