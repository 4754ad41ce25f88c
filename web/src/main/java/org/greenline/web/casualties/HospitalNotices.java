package org.greenline.web.casualties;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.greenline.casualties.hospitals.HospitalsChanged;
import org.greenline.continuity.ChangeNotice;
import org.greenline.continuity.NoticePublisher;

/** Tells the consoles of every node to read the hospitals again. */
@ApplicationScoped
class HospitalNotices {
    @Inject
    NoticePublisher publisher;

    void changed(@Observes HospitalsChanged change) {
        publisher.publish(ChangeNotice.on("dispatch"));
    }
}
