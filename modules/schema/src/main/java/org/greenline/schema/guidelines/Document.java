package org.greenline.schema.guidelines;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;

/** A policy or guideline, known by its number. All else about it can change, and so belongs to a {@link Revision}. */
@Entity
@Audited
@Table(name = "manual_document")
public class Document extends NumberedRow {
    private String number;

    protected Document() {}

    public Document(String number) {
        this.number = number;
    }

    public String number() {
        return number;
    }
}
