package org.greenline.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Set;
import org.greenline.access.AccessChanged;
import org.greenline.accountability.MaydaysChanged;
import org.greenline.continuity.ChangeNotice;
import org.greenline.continuity.NoticePublisher;
import org.greenline.continuity.Stamps;
import org.greenline.eventtypes.FireSeasonChanged;
import org.greenline.incidents.IncidentChanged;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.setup.ChannelsChanged;
import org.greenline.resources.UnitsChanged;
import org.greenline.schema.continuity.Stamp.Subject;

/** Publishes the modules' changes as notices, for the consoles of every node. */
@ApplicationScoped
class ChangeForwarder {

    /** Followed by a user name. It is for the nodes, and no console is sent it. */
    static final String ACCESS_CHANGED = "access: ";

    static final String DISPATCH = "dispatch";
    static final String PAGES = "pages";
    static final String MANUAL = "manual";
    static final Set<String> TOPICS = Set.of(DISPATCH, PAGES);

    @Inject
    NoticePublisher publisher;

    void incidentChanged(@Observes IncidentChanged change) {
        publisher.publish(new ChangeNotice(DISPATCH, Set.of(change.id()), Set.of()));
    }

    void unitsChanged(@Observes UnitsChanged change) {
        publisher.publish(new ChangeNotice(DISPATCH, Set.of(), change.ids()));
    }

    /** Every reading of the board says whether it is fire season, so no id is needed. */
    void seasonChanged(@Observes FireSeasonChanged change) {
        publisher.publish(ChangeNotice.on(DISPATCH));
    }

    /** One whose caller is on no incident changes nothing else. */
    void maydaysChanged(@Observes MaydaysChanged change) {
        publisher.publish(ChangeNotice.on(DISPATCH));
    }

    void pagesChanged(@Observes PagesChanged change) {
        publisher.publish(new ChangeNotice(PAGES, Set.of(change.incident()), Set.of()));
    }

    void channelsChanged(@Observes ChannelsChanged change) {
        publisher.publish(ChangeNotice.on(PAGES));
    }

    void stampRenewed(@Observes Stamps.Renewed renewed) {
        if (renewed.subject() == Subject.MANUAL) {
            publisher.publish(ChangeNotice.on(MANUAL));
        }
    }

    void accessChanged(@Observes AccessChanged change) {
        publisher.publish(ChangeNotice.on(ACCESS_CHANGED + change.username()));
    }
}
