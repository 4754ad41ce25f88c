package org.greenline.schema.incidents;

import org.greenline.schema.database.StoredRow;

/** A row that belongs to one incident, and changes only under that incident's lock. */
public abstract class IncidentRow extends StoredRow {

    public abstract long incidentId();
}
