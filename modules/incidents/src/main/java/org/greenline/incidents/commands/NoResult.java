package org.greenline.incidents.commands;

/** The result of a command that has nothing to report but that it went through. */
public enum NoResult {
    DONE
}
