package org.greenline.web.incidents;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.LongConsumer;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.RadioDesk;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.UnitList;
import org.greenline.kernel.BadInput;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** The acts on an incident's page. A field is emptied only once its act has gone through. */
@Named
@RequestScoped
public class IncidentForms {

    @Inject
    IncidentDesk desk;

    @Inject
    RadioDesk radio;

    @Inject
    IncidentPage page;

    @Inject
    Forms forms;

    private String note = "";
    private String units = "";
    private String eventType = "";
    private String location = "";
    private String sra = "";
    private String disposition = "";
    private String reason = "";

    public void sendRecommended() {
        act(id -> desk.dispatch(id, List.of()));
    }

    public void sendUnits() {
        act(id -> {
            List<String> named = UnitList.split(units);
            if (named.isEmpty()) {
                throw new BadInput("units", "Name the units to send.");
            }
            desk.dispatch(id, named);
            units = "";
        });
    }

    public void reportStatus() {
        act(id -> radio.reportOn(id, Parameters.text("unit"), UnitStatus.valueOf(Parameters.text("status"))));
    }

    public void addNote() {
        act(id -> {
            desk.note(id, note);
            note = "";
        });
    }

    public void changeType() {
        act(id -> {
            desk.changeType(id, Suggestions.code(eventType));
            eventType = "";
        });
    }

    public void relocate() {
        act(id -> {
            desk.relocate(id, new Whereabouts(location, null, sra.isEmpty() ? null : Boolean.valueOf(sra)));
            location = "";
            sra = "";
        });
    }

    public void tickOff() {
        act(id -> desk.tickOff(id, Parameters.number("task")));
    }

    public void strikeThrough() {
        act(id -> desk.strikeThrough(id, Parameters.number("entry"), reason));
    }

    public void close() {
        act(id -> desk.close(id, disposition));
    }

    private void act(LongConsumer command) {
        forms.attempt(() -> command.accept(Parameters.number("id")));
        page.load();
    }

    public String getNote() {
        return note;
    }

    public void setNote(@Nullable String note) {
        this.note = requireNonNullElse(note, "");
    }

    public String getUnits() {
        return units;
    }

    public void setUnits(@Nullable String units) {
        this.units = requireNonNullElse(units, "");
    }

    public String getEventType() {
        return eventType;
    }

    public void setEventType(@Nullable String eventType) {
        this.eventType = requireNonNullElse(eventType, "");
    }

    public String getLocation() {
        return location;
    }

    public void setLocation(@Nullable String location) {
        this.location = requireNonNullElse(location, "");
    }

    public String getSra() {
        return sra;
    }

    public void setSra(@Nullable String sra) {
        this.sra = requireNonNullElse(sra, "");
    }

    public String getDisposition() {
        return disposition;
    }

    public void setDisposition(@Nullable String disposition) {
        this.disposition = requireNonNullElse(disposition, "");
    }

    public String getReason() {
        return reason;
    }

    public void setReason(@Nullable String reason) {
        this.reason = requireNonNullElse(reason, "");
    }
}
