package org.greenline.web.eventtypes;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.eventtypes.FireSeasonChanged;
import org.greenline.eventtypes.FireSeasonDesk;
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

    public void change(boolean declare) {
        boolean done = declare
                ? forms.attempt(() -> desk.declare(directedBy, note), "Fire season is declared.")
                : forms.attempt(() -> desk.end(directedBy, note), "Fire season is ended.");
        if (done) {
            directedBy = "";
            note = "";
        }
        log = null;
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
