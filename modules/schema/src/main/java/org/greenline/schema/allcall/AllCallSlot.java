package org.greenline.schema.allcall;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * One place on an all-call, with the assignment that holds a unit for it and what its agency answered. How far the unit
 * has come is not kept here: that is the unit's own status.
 */
@Entity
public class AllCallSlot extends StoredRow {
    private long allCallId;
    private String taskForce;
    private String post;
    private boolean leader;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Assignment assignment;

    private String mark;
    private boolean declined;
    private String answeredBy = "";
    private @Nullable Instant answeredAt;
    private String remark = "";
    private boolean replaced;
    private String kind = "";
    private @Nullable Long substituteFor;

    @Enumerated(EnumType.STRING)
    private @Nullable ReleaseReason releaseReason;

    private String releasedBy = "";

    private boolean inDoubt;

    protected AllCallSlot() {}

    public AllCallSlot(
            AllCall call, String taskForce, String post, boolean leader, String mark, @Nullable Assignment assignment) {
        this.allCallId = call.id();
        this.taskForce = taskForce;
        this.post = post;
        this.leader = leader;
        this.mark = mark;
        this.assignment = assignment;
    }

    public void answer(boolean confirmed, String by, Instant at) {
        declined = !confirmed;
        answeredBy = by;
        answeredAt = at;
    }

    public void note(String remark) {
        this.remark = remark;
    }

    /** For a unit that has moved between the incident and its staging event. */
    public void follow(Assignment next) {
        assignment = next;
    }

    /** Says what its place wants and, for a substitute, which slot was the first in that place. */
    public void want(String kind, @Nullable Long substituteFor) {
        this.kind = kind;
        this.substituteFor = substituteFor;
    }

    public void release(ReleaseReason reason, String by) {
        releaseReason = reason;
        releasedBy = by;
    }

    /** Takes back a release that was a mistake. */
    public void rejoin() {
        releaseReason = null;
        releasedBy = "";
    }

    public long allCallId() {
        return allCallId;
    }

    public String taskForce() {
        return taskForce;
    }

    public String post() {
        return post;
    }

    public boolean leader() {
        return leader;
    }

    public @Nullable Assignment assignment() {
        return assignment;
    }

    public String mark() {
        return mark;
    }

    public boolean declined() {
        return declined;
    }

    public String answeredBy() {
        return answeredBy;
    }

    public @Nullable Instant answeredAt() {
        return answeredAt;
    }

    /** Why the unit declined, or what it was assigned to. */
    public String remark() {
        return remark;
    }

    /** Whether it has a substitute that does not name it. Only slots stored before {@link #place} was kept have one. */
    public boolean replaced() {
        return replaced;
    }

    /** The kind of unit that its place wants; empty on slots stored before that was kept. */
    public String kind() {
        return kind;
    }

    /** The id of the first slot of its place, which a unit shares with its substitutes. */
    public long place() {
        return substituteFor == null ? id() : substituteFor;
    }

    public @Nullable ReleaseReason releaseReason() {
        return releaseReason;
    }

    public String releasedBy() {
        return releasedBy;
    }

    public void doubt(boolean inDoubt) {
        this.inDoubt = inDoubt;
    }

    /** Whether its unit said "on scene" on the staging event, which may mean the incident or the staging area. */
    public boolean inDoubt() {
        return inDoubt;
    }
}
