package org.greenline.web.eventtypes;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.eventtypes.FireSeasonChanged;
import org.greenline.eventtypes.FireSeasonDesk;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** Shows whether it is fire season and its log, and lets a supervisor declare or end it. */
@Model
public class FireSeasonPage {
    @Inject
    FireSeasonDesk desk;

    @Inject
    Forms forms;

    private String directedBy = "";
    private String note = "";
    private @Nullable List<FireSeasonChanged> log;
    private boolean overtaken;

    public void change(boolean declare) {
        int linesShown = (int) ButtonParameters.number("lines");
        boolean done = forms.attempt(
                () -> desk.change(linesShown, declare, directedBy, note),
                declare ? "Fire season is declared." : "Fire season is ended.");
        if (done) {
            directedBy = "";
            note = "";
        }
        log = null;
        overtaken = !done && getLog().size() != linesShown;
    }

    /** Whether someone else got there first, so that the button may now do the opposite of what was meant. */
    public boolean isOvertaken() {
        return overtaken;
    }

    public List<FireSeasonChanged> getLog() {
        if (log == null) {
            log = desk.log();
        }
        return log;
    }

    public boolean isDeclared() {
        return !getLog().isEmpty() && getLog().get(0).declared();
    }

    public String getDirectedBy() {
        return directedBy;
    }

    public void setDirectedBy(String directedBy) {
        this.directedBy = directedBy;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }
}
