package org.greenline.guidelines;

/** One rule of a clause: a record that the module which owns it gives meaning to. */
public interface Rule {

    /** The rule in plain words, as the manual shows it under the clause. */
    String describe();
}
