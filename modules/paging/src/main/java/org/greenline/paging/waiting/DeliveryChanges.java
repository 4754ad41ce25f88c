package org.greenline.paging.waiting;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
import org.greenline.incidents.commands.Decision;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PostedPage;

/** Changes a page's deliveries within a decision, and logs each change under the name given. */
public record DeliveryChanges(Decision decision, WaitingPage waiting, String by) {

    private static final String UNLISTED = "its address is no longer listed for this page";
    private static final int NAMED_IN_THE_LOG = 15;

    public void resend(List<PageDelivery> deliveries) {
        deliveries.forEach(it -> decision.edit(it).resend(decision.when()));
        log(deliveries, names -> "Asked again for page " + number() + " to go to " + names + ".");
    }

    public void dismiss(List<PageDelivery> deliveries) {
        deliveries.forEach(it -> decision.edit(it).dismiss(decision.when(), by));
        logUnsent(deliveries, outcome -> "Dismissed page " + number() + ", which " + outcome + ".");
    }

    void withdraw(List<PageDelivery> deliveries, String why) {
        String reason = "Withdrawn, because " + why + ".";
        deliveries.forEach(it -> decision.edit(it).withdraw(decision.when(), reason));
        logUnsent(
                deliveries, outcome -> "Page " + number() + " is withdrawn, because " + why + ". It " + outcome + ".");
    }

    /**
     * Sends the page to those who have been listed since it was posted. Addresses that are no longer listed are
     * withdrawn if others take their place. Otherwise they fail, so that a dispatcher learns of it.
     */
    public void readdress(List<PageDelivery> unlisted) {
        List<PageDelivery> added = waiting.newRecipients().stream()
                .map(recipient -> decision.insert(new PageDelivery(waiting.page(), recipient)))
                .toList();
        if (added.isEmpty() || waiting.hasLostAUnit()) {
            unlisted.forEach(
                    it -> decision.edit(it).fail(decision.when(), "The address is no longer listed for this page."));
        } else {
            withdraw(unlisted, UNLISTED);
        }
        log(added, names -> "Page " + number() + " now goes to " + names + ", listed since it was posted.");
    }

    /** An attempt that got no answer may have arrived, so the record must not say that it did not. */
    private void logUnsent(List<PageDelivery> deliveries, UnaryOperator<String> line) {
        log(
                deliveries.stream()
                        .filter(it -> !decision.own(it).mayHaveArrived())
                        .toList(),
                names -> line.apply("was not sent to " + names));
        log(
                deliveries.stream()
                        .filter(it -> decision.own(it).mayHaveArrived())
                        .toList(),
                names -> line.apply("may have reached " + names + ", with no answer"));
    }

    private long number() {
        return waiting.page().id();
    }

    private void log(List<PageDelivery> deliveries, UnaryOperator<String> line) {
        if (deliveries.isEmpty()) {
            return;
        }
        int more = deliveries.size() - NAMED_IN_THE_LOG;
        String names = deliveries.stream()
                        .limit(NAMED_IN_THE_LOG)
                        .map(it -> it.recipient() + " by " + it.channelName())
                        .collect(joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
        PostedPage page = waiting.page();
        decision.logBy(by, page.incidentId() == 0 ? null : page.incidentId(), LogKind.PAGE, line.apply(names));
    }
}
