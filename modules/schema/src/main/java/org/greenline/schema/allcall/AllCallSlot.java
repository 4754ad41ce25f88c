package org.greenline.schema.allcall;

import jakarta.persistence.Entity;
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

    public void markReplaced() {
        replaced = true;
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

    public boolean replaced() {
        return replaced;
    }
}
