package org.greenline.allcall.rules;

import org.greenline.guidelines.forms.PickList;

/** The regions that have a roster. */
public final class RegionList implements PickList {
    @Override
    public String noun() {
        return "a region with a roster";
    }
}
