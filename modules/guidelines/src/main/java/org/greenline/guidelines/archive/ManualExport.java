package org.greenline.guidelines.archive;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.greenline.guidelines.RevisionStore;
import org.greenline.kernel.Roles;

/** Writes the whole published manual as a file that another installation can start from. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ManualExport {
    @Inject
    RevisionStore revisions;

    public byte[] write() {
        return ManualFile.of(revisions.published().stream()
                        .map(revision -> ManualFile.Entry.of(revisions.get(revision.id())))
                        .toList())
                .write();
    }
}
