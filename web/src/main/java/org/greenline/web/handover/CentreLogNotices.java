package org.greenline.web.handover;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.greenline.continuity.ChangeNotice;
import org.greenline.continuity.NoticePublisher;
import org.greenline.handover.CentreLogChanged;

/** Tells the consoles of every node to read the centre log again. */
@ApplicationScoped
class CentreLogNotices {
    @Inject
    NoticePublisher publisher;

    void changed(@Observes CentreLogChanged change) {
        publisher.publish(ChangeNotice.on("dispatch"));
    }
}
