package org.greenline.web.premises;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.greenline.continuity.ChangeNotice;
import org.greenline.continuity.NoticePublisher;
import org.greenline.premises.PremiseNotesChanged;

/** Tells the consoles of every node to read premise notes again. */
@ApplicationScoped
class PremiseNotices {
    @Inject
    NoticePublisher publisher;

    void changed(@Observes PremiseNotesChanged change) {
        publisher.publish(ChangeNotice.on("dispatch"));
    }
}
