package org.greenline.guidelines;

/**
 * A rule that decides nothing. It says what the other rules must give in one case, and each draft is held to it. The name
 * of its kind ends in "-example".
 */
public interface WorkedExample extends Rule {

    static boolean isKind(String kind) {
        return kind.endsWith("-example");
    }

    /** The case, in words. Two examples with the same question are versions of one example. */
    String question();

    String expected();

    /** What the manual gives, by the code that dispatch runs. Equal to {@link #expected} when the example holds. */
    String answerBy(Manual manual);

    @Override
    default String describe() {
        return question() + " must give " + expected() + ".";
    }
}
