package org.greenline.incidents.commands;

import java.util.Optional;

/** Reads the command line. The one grammar is in the command-line module, which sees the commands of every other. */
public interface Grammar {

    /** Refuses a line that fits no rule. Does nothing but read. */
    ParsedLine parse(String line, IdLookup lookup);

    /** The line that keeps these words as a note; empty when it cannot be told on which incident. */
    Optional<String> asNote(String line, IdLookup lookup);
}
