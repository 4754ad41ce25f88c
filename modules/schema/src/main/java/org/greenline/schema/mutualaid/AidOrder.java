package org.greenline.schema.mutualaid;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.incidents.IncidentRow;

/** An order to a neighbour or the region. It is open until all that it brings has arrived, or it is cancelled. */
@Entity
public class AidOrder extends IncidentRow {
    public enum Stage {
        OPEN,
        FILLED,
        CANCELLED,
        /** Its incident was merged, and a copy goes on there. */
        MOVED
    }

    private long incidentId;
    private String number;
    private String supplier;
    private String wanted;

    @Enumerated(EnumType.STRING)
    private Stage stage = Stage.OPEN;

    private Instant orderedAt;
    private Instant lastWordAt;

    protected AidOrder() {}

    public AidOrder(long incidentId, String number, String supplier, String wanted, Instant at) {
        this.incidentId = incidentId;
        this.number = number;
        this.supplier = supplier;
        this.wanted = wanted;
        orderedAt = at;
        lastWordAt = at;
    }

    public void change(String supplier, String wanted, Instant at) {
        this.supplier = supplier;
        this.wanted = wanted;
        reopen();
        lastWordAt = at;
    }

    public void reopen() {
        stage = Stage.OPEN;
    }

    public void chase(Instant at) {
        lastWordAt = at;
    }

    public void markFilled() {
        stage = Stage.FILLED;
    }

    public void markMoved() {
        stage = Stage.MOVED;
    }

    public void cancel() {
        stage = Stage.CANCELLED;
    }

    /** For a merge: the same order, on the incident that remains. */
    public AidOrder copyFor(long incident, String numberThere) {
        AidOrder copy = new AidOrder(incident, numberThere, supplier, wanted, orderedAt);
        copy.lastWordAt = lastWordAt;
        copy.stage = stage;

        return copy;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public String number() {
        return number;
    }

    /** The centre that it was placed with. */
    public String supplier() {
        return supplier;
    }

    public String wanted() {
        return wanted;
    }

    public Stage stage() {
        return stage;
    }

    public boolean open() {
        return stage == Stage.OPEN;
    }

    public Instant orderedAt() {
        return orderedAt;
    }

    /** When it was last placed, changed or chased. */
    public Instant lastWordAt() {
        return lastWordAt;
    }
}
