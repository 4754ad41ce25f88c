package org.greenline.guidelines.forms;

/** The list that every component of the type {@code EventCode} picks from, unless it defines a code. */
public final class EventCodeList implements PickList {
    @Override
    public String noun() {
        return "an event type in the manual";
    }

    @Override
    public boolean ignoresCase() {
        return true;
    }
}
