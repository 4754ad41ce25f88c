package org.greenline.incidents.commands;

/**
 * One line, understood whole.
 *
 * @param doubt why it may have been meant otherwise; empty when it is plain
 * @param confirming the line that does this same command with no question
 */
public record ParsedLine(Command<?> command, Certainty certainty, String doubt, String confirming) {

    public enum Certainty {
        /** It ended with "!", and is done. */
        CONFIRMED,
        /** It is done, unless its decision asks a console to confirm it. */
        PLAIN,
        /** A console shows its effect first. A route does it. */
        UNUSUAL,
        /** It reads as a sentence that only starts like a command. A console shows its effect, and a route refuses it. */
        SENTENCE,
        /** Its effect is shown first, to a console and a route alike. */
        PROPOSAL
    }
}
