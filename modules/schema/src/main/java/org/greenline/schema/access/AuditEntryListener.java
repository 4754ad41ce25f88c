package org.greenline.schema.access;

import jakarta.enterprise.inject.spi.CDI;
import org.hibernate.envers.RevisionListener;

/** Announces each new {@link AuditEntry}, so that the module that knows the caller and the clock can stamp it. */
public class AuditEntryListener implements RevisionListener {

    @Override
    public void newRevision(Object entry) {
        CDI.current().getBeanManager().getEvent().fire(entry);
    }
}
