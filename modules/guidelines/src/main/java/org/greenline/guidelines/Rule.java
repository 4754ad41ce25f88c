package org.greenline.guidelines;

/** One rule of a clause: a record that the module which owns it gives meaning to. */
public interface Rule {

    /** The rule in plain words, as the manual shows it under the clause. */
    String describe();

    /** The code of what this rule defines, if anything. A new clause that holds the rule takes it as its key. */
    default String subject() {
        return "";
    }
}
