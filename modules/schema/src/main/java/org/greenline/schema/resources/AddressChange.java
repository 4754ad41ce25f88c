package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.envers.Audited;

/** Stands in the audit trail for an import or a removal of address points, which are too many to list there. */
@Entity
@Audited
public class AddressChange {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String summary;

    protected AddressChange() {}

    public AddressChange(String summary) {
        this.summary = summary;
    }

    public String summary() {
        return summary;
    }
}
