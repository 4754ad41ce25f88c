package org.greenline.schema.allcall;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.incidents.IncidentRow;
import org.jspecify.annotations.Nullable;

/** A county all-call for one incident. It stands from its first broadcast, through any expansion, to the stand-down. */
@Entity
public class AllCall extends IncidentRow {
    private static final String REFERENCE = "all-call-";

    private long incidentId;
    private @Nullable Long standingOn;
    private String pageName;
    private String event;

    @Embedded
    private StagingArea staging;

    private @Nullable Long stagingEventId;
    private boolean stagingEnded;
    private String standDown = "";
    private @Nullable Instant stoodDownAt;

    protected AllCall() {}

    public AllCall(long incidentId, String pageName, String event, StagingArea staging) {
        this.incidentId = incidentId;
        this.standingOn = incidentId;
        this.pageName = pageName;
        this.event = event;
        this.staging = staging;
    }

    public void staff(String manager, String assistant) {
        staging = new StagingArea(staging.site(), staging.address(), manager, assistant);
    }

    public void stageOn(long event) {
        stagingEventId = event;
        stagingEnded = false;
    }

    /** Reopening that event by hand does not put the surge on it again. */
    public void endStagingEvent() {
        stagingEnded = true;
    }

    public void moveStaging(String site, String address) {
        staging = new StagingArea(site, address, staging.manager(), staging.assistant());
    }

    public void standDown(String broadcast, Instant at) {
        standingOn = null;
        standDown = broadcast;
        stoodDownAt = at;
    }

    public boolean standing() {
        return standingOn != null;
    }

    /** What ties its pages and its checklist to it. */
    public String reference() {
        return REFERENCE + id();
    }

    /** The id in a {@link #reference}; 0 in any other text. */
    public static long idIn(String reference) {
        return reference.matches(REFERENCE + "\\d{1,18}") ? Long.parseLong(reference.substring(REFERENCE.length())) : 0;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public String pageName() {
        return pageName;
    }

    /** The kind of event that the apparatus is chosen for. */
    public String event() {
        return event;
    }

    public StagingArea staging() {
        return staging;
    }

    /** The separate event that was last opened for the surge; it may have been closed since. */
    public @Nullable Long stagingEventId() {
        return stagingEventId;
    }

    /** The event that holds the surge now; absent while its incident does. */
    public @Nullable Long openStagingEventId() {
        return stagingEnded || !standing() ? null : stagingEventId;
    }

    /** The words of the stand-down; empty until then. */
    public String standDown() {
        return standDown;
    }

    public @Nullable Instant stoodDownAt() {
        return stoodDownAt;
    }
}
