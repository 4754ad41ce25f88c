package org.greenline.kernel;

/**
 * Fired once at each start, in a transaction and with nobody signed in. A module observes it to load what a new
 * installation needs, in the order of the priorities here.
 *
 * @param demo whether sample data is wanted too
 */
public record CentreStarting(boolean demo) {
    public static final int MANUAL = 100;
    public static final int FLEET = 200;
    public static final int ACCOUNTS = 300;
}
