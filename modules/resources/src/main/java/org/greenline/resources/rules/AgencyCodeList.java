package org.greenline.resources.rules;

import org.greenline.guidelines.forms.PickList;

/** The codes of the agencies in the manual and in the fleet. */
public final class AgencyCodeList implements PickList {
    @Override
    public String noun() {
        return "an agency in the manual or the fleet";
    }

    @Override
    public boolean ignoresCase() {
        return true;
    }
}
