package org.greenline.resources.rules;

import org.greenline.guidelines.forms.PickList;

/** The designators of the fleet's units. */
public final class DesignatorList implements PickList {
    @Override
    public String noun() {
        return "a unit in the fleet";
    }

    @Override
    public boolean ignoresCase() {
        return true;
    }
}
