package org.greenline.resources.rules;

import org.greenline.guidelines.forms.PickList;

/** The codes of the kinds of unit. */
public final class UnitKindList implements PickList {
    @Override
    public String noun() {
        return "a kind of unit in the manual";
    }
}
