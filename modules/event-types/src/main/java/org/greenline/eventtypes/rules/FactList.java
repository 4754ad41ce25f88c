package org.greenline.eventtypes.rules;

import org.greenline.guidelines.forms.PickList;

/** The facts that words, answers and inferences establish. */
public final class FactList implements PickList {
    @Override
    public String noun() {
        return "a fact that any rule establishes";
    }
}
