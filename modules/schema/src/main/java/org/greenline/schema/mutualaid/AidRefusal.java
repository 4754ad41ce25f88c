package org.greenline.schema.mutualaid;

import jakarta.persistence.Entity;
import org.greenline.schema.incidents.IncidentRow;

/** A unit's own centre will not send it to this incident, so it is not offered there again. */
@Entity
public class AidRefusal extends IncidentRow {
    private long incidentId;
    private long unitId;

    protected AidRefusal() {}

    public AidRefusal(long incidentId, long unitId) {
        this.incidentId = incidentId;
        this.unitId = unitId;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public long unitId() {
        return unitId;
    }
}
