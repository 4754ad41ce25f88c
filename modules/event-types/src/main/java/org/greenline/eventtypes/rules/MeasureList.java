package org.greenline.eventtypes.rules;

import org.greenline.guidelines.forms.PickList;

/** The measures that amounts in calls are converted to. */
public final class MeasureList implements PickList {
    @Override
    public String noun() {
        return "a measure that any unit of measure counts in";
    }
}
