package org.greenline.schema.access;

/** Who picked an account's password, which decides whether it must be changed and whether a start may replace it. */
public enum PasswordOrigin {
    /** A new account, which cannot sign in yet. */
    NONE,
    /** Printed for the operator, and replaced at each start. */
    START,
    /** Handed over by an admin. */
    RESET,
    /** The password that the sample accounts share. */
    DEMO,
    CHOSEN;

    public boolean mustBeChanged() {
        return this == START || this == RESET;
    }
}
