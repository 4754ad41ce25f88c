package org.greenline.resources.rules;

import org.greenline.guidelines.forms.PickList;

/** The words that go before a unit's number. */
public final class UnitWordList implements PickList {
    @Override
    public String noun() {
        return "a word that the manual puts before a unit's number";
    }

    @Override
    public boolean ignoresCase() {
        return true;
    }
}
