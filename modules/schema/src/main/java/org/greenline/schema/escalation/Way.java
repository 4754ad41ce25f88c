package org.greenline.schema.escalation;

/** The five ways to ask for more units. */
public enum Way {
    UPGRADE,
    ALARM,
    STRIKE_TEAM,
    TASK_FORCE,
    SINGLE_RESOURCE;

    /** Whether its units are over and above the run card, rather than a way of filling it. */
    public boolean beyondFirstAlarm() {
        return this != UPGRADE && this != SINGLE_RESOURCE;
    }
}
