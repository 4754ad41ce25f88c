package org.greenline.access.audit;

import java.util.List;

/** A part of the centre whose changes the audit page shows. A module provides one as a CDI bean. */
public interface AuditedArea {

    String name();

    List<AuditedEntity> subjects();
}
