package org.greenline.resources.rules;

import org.greenline.guidelines.forms.PickList;

/** The numbers of the fleet's stations, each within its agency. */
public final class StationNumberList implements PickList {
    @Override
    public String noun() {
        return "a station of that agency in the fleet";
    }

    @Override
    public boolean ignoresCase() {
        return true;
    }
}
