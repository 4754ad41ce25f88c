package org.greenline.incidents.commands;

/** A command that means the same however late it arrives, and so is never held back for what has happened since. */
public interface NeverLate {}
