package org.greenline.paging;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.kernel.Conflict;
import org.greenline.paging.waiting.DeliveryChanges;
import org.greenline.paging.waiting.WaitingPage;
import org.greenline.paging.waiting.WaitingPages;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PostedPage;

/**
 * Deals with a page that has not gone. Recipients who have it are left alone.
 *
 * @param resend whether to try again now, for those who are listed now; else it is dismissed
 */
public record SettlePage(long page, boolean resend) implements Command<PostedPage> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return lookup.part(WaitingPages.class).scopeOf(page);
    }

    @Override
    public PostedPage decide(Decision decision) {
        WaitingPage waiting = decision.part(WaitingPages.class).lock(page);
        DeliveryChanges changes = new DeliveryChanges(decision, waiting, decision.who());
        if (resend) {
            resend(changes, waiting);
        } else if (waiting.owing().isEmpty()) {
            throw nothingLeft();
        } else {
            changes.dismiss(waiting.owing());
        }
        decision.publish(new PagesChanged(waiting.page().incidentId(), true));
        decision.answer(resend ? "Trying page " + page + " again." : "Page " + page + " is dismissed.");
        return waiting.page();
    }

    private void resend(DeliveryChanges changes, WaitingPage waiting) {
        waiting.whyNoLongerTrue().ifPresent(why -> {
            throw waiting.owing().isEmpty()
                    ? nothingLeft()
                    : new Conflict("Page %d is not resent, because %s. Dismiss it.".formatted(page, why));
        });
        List<PageDelivery> unlisted =
                waiting.owing().stream().filter(waiting::isUnlisted).toList();
        List<PageDelivery> listed =
                waiting.owing().stream().filter(it -> !unlisted.contains(it)).toList();
        if (listed.isEmpty() && waiting.newRecipients().isEmpty()) {
            throw unlisted.isEmpty()
                    ? nothingLeft()
                    : new Conflict(
                            "Page " + page
                                    + " is not resent: its address is no longer listed, and no other has taken its place. Use the radio, and dismiss it.");
        }
        changes.resend(listed);
        changes.readdress(unlisted);
    }

    private Conflict nothingLeft() {
        return new Conflict("Page " + page + " has nothing left to send.");
    }
}
