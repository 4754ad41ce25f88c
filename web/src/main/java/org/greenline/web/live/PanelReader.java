package org.greenline.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.greenline.allcall.AllCallSummaries;
import org.greenline.continuity.ChangeNotice;
import org.greenline.escalation.OutstandingRequests;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.BoardReader;
import org.greenline.incidents.attention.Attention;
import org.greenline.incidents.attention.Emergency;
import org.greenline.incidents.attention.Offer;
import org.greenline.incidents.attention.Overdue;
import org.greenline.paging.UnsentPageFinder;
import org.greenline.web.incidents.BoardRoutes.BoardPicture;
import org.greenline.web.map.MapRoutes;
import org.jspecify.annotations.Nullable;

/** Reads the panels, in the shapes that the routes give them. */
@ApplicationScoped
@Transactional
class PanelReader {
    /** A unit that the change covers and the picture lacks has been retired. */
    public record BoardChange(BoardPicture picture, Set<Long> covers) {}

    public record Owed(
            List<Watch.LawAlert> law,
            List<RequestView> requests,
            List<Emergency> emergencies,
            List<Overdue> overdue,
            List<Offer> offers,
            @Nullable Instant nextDueAt) {}

    @Inject
    BoardReader boardReader;

    @Inject
    OutstandingRequests outstandingRequests;

    @Inject
    AllCallSummaries allCalls;

    @Inject
    UnsentPageFinder pages;

    @Inject
    ManualWatch manual;

    Object whole(Panel panel) {
        return switch (panel) {
            case BOARD -> BoardPicture.of(boardReader.whole());
            case OUTSTANDING -> owed();
            case ALL_CALLS -> allCalls.standing();
            case MARKS -> new MapRoutes.Marks(boardReader.pins(), allCalls.stagingPins());
            case PAGING -> pages.status();
            case MANUAL -> manual.read();
        };
    }

    BoardChange boardAfter(ChangeNotice news) {
        return new BoardChange(BoardPicture.of(boardReader.part(news.incidents(), news.units())), news.units());
    }

    private Owed owed() {
        Attention attention = boardReader.attention();
        return new Owed(
                outstandingRequests.law(),
                outstandingRequests.requests(),
                attention.emergencies(),
                attention.overdue(),
                attention.offers(),
                attention.nextDueAt());
    }
}
