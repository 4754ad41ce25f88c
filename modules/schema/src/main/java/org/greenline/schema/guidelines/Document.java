package org.greenline.schema.guidelines;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** A policy or guideline, known by its number. All else about it can change, and so belongs to a {@link Revision}. */
@Entity
@Audited
@Table(name = "manual_document")
public class Document {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String number;

    protected Document() {}

    public Document(String number) {
        this.number = number;
    }

    public String number() {
        return number;
    }
}
