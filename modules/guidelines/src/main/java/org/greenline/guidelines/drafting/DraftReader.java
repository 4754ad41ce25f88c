package org.greenline.guidelines.drafting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Revision;

/** Reads a draft against the published manual, for the boundaries of this package. */
@ApplicationScoped
class DraftReader {
    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    Draft of(Revision revision) {
        Edition edition = EditionMapper.of(revision, clock);
        return new Draft(
                revision.id(),
                revision.stage(),
                revision.masthead(),
                edition,
                shelf.history().predecessor(edition).orElseGet(edition::blank),
                revision.steps(),
                revision.signatures(),
                revision.unsignedTitles(),
                ContentHash.of(revision),
                revision.isAuthor(caller.name()));
    }

    List<Finding> findings(Edition draft) {
        return new DraftCheck(catalogue, shelf.history()).of(draft);
    }

    void requireNoFault(Revision revision) {
        for (Finding finding : findings(EditionMapper.of(revision, clock))) {
            if (finding.blocking()) {
                Citation where = finding.citation();
                throw new Conflict("A fault must be fixed first" + (where == null ? "" : ", in " + where.label()) + ": "
                        + finding.message());
            }
        }
    }
}
