package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;

/** Stands in the audit trail for an import or a removal of address points, which are too many to list there. */
@Entity
@Audited
public class AddressChange extends NumberedRow {
    private String summary;

    protected AddressChange() {}

    public AddressChange(String summary) {
        this.summary = summary;
    }

    public String summary() {
        return summary;
    }
}
