package org.greenline.escalation.rules;

import org.greenline.guidelines.forms.PickList;

/** The urgencies of a request for law enforcement. */
public final class UrgencyList implements PickList {
    @Override
    public String noun() {
        return "an urgency of a request for law enforcement";
    }
}
