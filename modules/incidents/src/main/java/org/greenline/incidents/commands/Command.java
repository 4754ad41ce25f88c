package org.greenline.incidents.commands;

import java.util.List;
import org.greenline.schema.resources.UnitStatus;

/** One line of the command line, understood. Units are still as they were typed. */
public sealed interface Command {

    record ReportStatus(List<String> units, UnitStatus status) implements Command {}

    /** With no units, the recommendation. */
    record Send(long incident, List<String> units) implements Command {}

    record Show(long incident) implements Command {}

    record Note(long incident, String text) implements Command {}

    record NoteFromUnit(String unit, String text) implements Command {}

    record ChangeType(long incident, String type) implements Command {}

    /** The oldest task that is still to do. */
    record TickOff(long incident) implements Command {}

    record Close(long incident, String disposition) implements Command {}
}
