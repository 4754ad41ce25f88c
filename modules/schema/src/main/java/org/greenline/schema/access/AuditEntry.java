package org.greenline.schema.access;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.hibernate.envers.ModifiedEntityNames;
import org.hibernate.envers.RevisionEntity;
import org.hibernate.envers.RevisionNumber;
import org.hibernate.envers.RevisionTimestamp;

/** One transaction that changed something audited. Envers files a copy of each changed row under it. */
@Entity
@RevisionEntity(AuditEntryListener.class)
public class AuditEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @RevisionNumber
    private long id;

    @RevisionTimestamp
    private Instant madeAt = Instant.EPOCH;

    private String madeBy = "";

    @ElementCollection
    @CollectionTable(name = "audit_entry_entity", joinColumns = @JoinColumn(name = "entry_id"))
    @Column(name = "entity_name", nullable = false)
    @ModifiedEntityNames
    private Set<String> entityNames = new HashSet<>();

    public void stamp(String by, Instant at) {
        madeBy = by;
        madeAt = at;
    }

    public long id() {
        return id;
    }

    public Instant madeAt() {
        return madeAt;
    }

    public String madeBy() {
        return madeBy;
    }

    public boolean touches(Class<?> entity) {
        return entityNames.contains(entity.getName());
    }
}
