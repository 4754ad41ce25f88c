package org.greenline.paging.waiting;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import org.greenline.access.Caller;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.waiting.SendingVerdict.NoLongerHolds;
import org.greenline.paging.waiting.SendingVerdict.NotListed;

/** Takes a page back from the addresses for which it no longer holds. A worker gives it, in place of an attempt. */
public record WithdrawPage(long page) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return lookup.part(WaitingPages.class).scopeOf(page);
    }

    @Override
    public NoResult decide(Decision decision) {
        WaitingPage waiting = decision.part(WaitingPages.class).lock(page);
        DeliveryChanges changes = new DeliveryChanges(decision, waiting, Caller.SYSTEM);
        waiting.owing().stream()
                .filter(it -> it.underWay() && !it.inFlight(decision.when()))
                .collect(groupingBy(waiting::verdictOn, LinkedHashMap::new, toList()))
                .forEach((verdict, deliveries) -> {
                    if (verdict instanceof NoLongerHolds over) {
                        changes.withdraw(deliveries, over.why());
                    } else if (verdict instanceof NotListed) {
                        changes.readdress(deliveries);
                    }
                });
        decision.publish(new PagesChanged(waiting.page().incidentId(), true));
        return NoResult.DONE;
    }
}
