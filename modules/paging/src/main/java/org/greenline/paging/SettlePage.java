package org.greenline.paging;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.kernel.Conflict;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/**
 * Deals with a page that has not gone. Recipients who have it are left alone.
 *
 * @param resend whether to try again now, with a fresh allowance of attempts; else it is dismissed
 */
public record SettlePage(long page, boolean resend) implements Command<PostedPage> {

    private static final int NAMED_IN_THE_LOG = 40;

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(lookup.part(UnsentPages.class).page(page).incidentId());
    }

    @Override
    public PostedPage decide(Decision decision) {
        UnsentPages pages = decision.part(UnsentPages.class);
        PostedPage posted = pages.page(page);
        boolean closed = decision.incident(posted.incidentId()).closedAt() != null;
        if (resend && posted.kind() != PageKind.STAND_DOWN && (closed || pages.stoodDown(posted))) {
            throw new Conflict("Page %d is not resent, because %s. Dismiss it."
                    .formatted(page, closed ? "its incident is closed" : "it has been stood down"));
        }
        List<PageDelivery> owing = pages.lockOwing(posted);
        if (owing.isEmpty()) {
            throw new Conflict("Page " + page + " has nothing left to send.");
        }
        for (PageDelivery delivery : owing) {
            if (resend) {
                decision.edit(delivery).resend(decision.when());
            } else {
                decision.edit(delivery).dismiss(decision.when(), decision.who());
            }
        }
        String act = resend
                ? "Asked again for page " + page + " to go to "
                : "Dismissed page " + page + ", which was not sent to ";
        String names = owing.stream()
                .limit(NAMED_IN_THE_LOG)
                .map(it -> it.recipient() + " by " + it.channelName())
                .collect(joining(", "));
        int more = owing.size() - NAMED_IN_THE_LOG;
        decision.log(posted.incidentId(), LogKind.PAGE, act + names + (more > 0 ? " and " + more + " more." : "."));
        decision.publish(new PagesChanged(posted.incidentId(), resend));
        decision.answer(resend ? "Trying page " + page + " again." : "Page " + page + " is logged as not sent.");
        return posted;
    }
}
