package org.greenline.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.greenline.allcall.Summaries;
import org.greenline.continuity.Bulletin;
import org.greenline.escalation.Obligations;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.Pictures;
import org.greenline.paging.PageWatch;
import org.greenline.web.incidents.BoardResource.BoardPicture;
import org.greenline.web.map.MapRoutes;

/** Reads the panels, in the shapes that the routes give them. */
@ApplicationScoped
@Transactional
class Panels {
    /** A unit that the change covers and the picture lacks has been retired. */
    public record BoardChange(BoardPicture picture, Set<Long> covers) {}

    public record Owed(List<Watch.LawAlert> law, List<RequestView> requests) {}

    @Inject
    Pictures pictures;

    @Inject
    Obligations obligations;

    @Inject
    Summaries allCalls;

    @Inject
    PageWatch pages;

    Object whole(Panel panel) {
        return switch (panel) {
            case BOARD -> BoardPicture.of(pictures.whole());
            case OUTSTANDING -> new Owed(obligations.law(), obligations.requests());
            case ALL_CALLS -> allCalls.standing();
            case MARKS -> new MapRoutes.Marks(pictures.pins(), allCalls.stagingPins());
            case PAGING -> pages.status();
        };
    }

    BoardChange boardAfter(Bulletin news) {
        return new BoardChange(BoardPicture.of(pictures.part(news.incidents(), news.units())), news.units());
    }
}
