package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Decision;
import org.greenline.schema.incidents.LogEntry;

/** The line that strikes another through, on an incident's log or the centre's. */
public final class CorrectionLine {
    private CorrectionLine() {}

    /** The reason is empty when none was given. */
    public static void add(Decision decision, LogEntry struck, String why) {
        String text = "Struck through " + struck.loggedBy() + "'s entry" + (why.isEmpty() ? "." : ": " + why);
        decision.log(struck.strikeThrough(decision.when(), decision.who(), text));
    }
}
