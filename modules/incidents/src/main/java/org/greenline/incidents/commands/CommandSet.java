package org.greenline.incidents.commands;

import java.util.Optional;

/** More commands for the command line, from a module below this one. Each is asked before the plain commands are read. */
public interface CommandSet {

    /** Empty when the line is not one of this set's. */
    Optional<CommandLine.Outcome> tryToRun(String line);
}
