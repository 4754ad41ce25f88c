package org.greenline.schema.mutualaid;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.incidents.IncidentRow;
import org.jspecify.annotations.Nullable;

/** One promise on an order, or one visitor that answers it. */
@Entity
public class AidOrderPart extends IncidentRow {
    public enum Stage {
        PROMISED,
        EN_ROUTE,
        ARRIVED,
        /** The visitor left before it arrived. */
        GONE,
        /** Replaced by a later promise, a change or a correction. */
        WITHDRAWN
    }

    private long incidentId;
    private long orderId;
    private String words;

    @Enumerated(EnumType.STRING)
    private Stage stage = Stage.PROMISED;

    private @Nullable Instant expectedAt;
    private @Nullable Long unitId;
    private String kind = "";
    private int countsAs;
    private Instant changedAt;

    protected AidOrderPart() {}

    /** A promise. */
    public AidOrderPart(AidOrder order, String words, @Nullable Instant expectedAt, Instant at) {
        incidentId = order.incidentId();
        orderId = order.id();
        this.words = words;
        this.expectedAt = expectedAt;
        changedAt = at;
    }

    public static AidOrderPart visitor(
            AidOrder order, long unit, String designator, String kind, int countsAs, Instant at) {
        AidOrderPart part = new AidOrderPart(order, designator, null, at);
        part.stage = Stage.EN_ROUTE;
        part.unitId = unit;
        part.kind = kind;
        part.countsAs = countsAs;
        return part;
    }

    public void reach(Stage stage, Instant at) {
        this.stage = stage;
        changedAt = at;
    }

    public void expect(@Nullable Instant expectedAt, Instant at) {
        this.expectedAt = expectedAt;
        changedAt = at;
    }

    /** For a merge. */
    public AidOrderPart copyFor(AidOrder order) {
        AidOrderPart copy = new AidOrderPart(order, words, expectedAt, changedAt);
        copy.stage = stage;
        copy.unitId = unitId;
        copy.kind = kind;
        copy.countsAs = countsAs;
        return copy;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public long orderId() {
        return orderId;
    }

    /** What is promised, or the visitor's designator. */
    public String words() {
        return words;
    }

    public Stage stage() {
        return stage;
    }

    public @Nullable Instant expectedAt() {
        return expectedAt;
    }

    /** Absent for a promise. */
    public @Nullable Long unitId() {
        return unitId;
    }

    public String kind() {
        return kind;
    }

    /** How many of the things ordered the visitor is; 0 when it is not what was ordered. */
    public int countsAs() {
        return countsAs;
    }

    public Instant changedAt() {
        return changedAt;
    }
}
