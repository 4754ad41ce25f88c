package org.greenline.web.paging;

import static jakarta.enterprise.event.TransactionPhase.AFTER_SUCCESS;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Set;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.setup.ChannelsChanged;
import org.greenline.web.live.Consoles;

/** Puts paging on the live feed, under the topic "pages". */
@ApplicationScoped
class PageNews {
    private static final String TOPIC = "pages";

    @Inject
    Consoles consoles;

    void pagesChanged(@Observes(during = AFTER_SUCCESS) PagesChanged change) {
        consoles.announce(TOPIC, Set.of(change.incident()));
    }

    void channelsChanged(@Observes(during = AFTER_SUCCESS) ChannelsChanged change) {
        consoles.announce(TOPIC, Set.of());
    }
}
