package org.greenline.paging;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/**
 * A page and what became of it. With no deliveries it is in the inbox alone.
 *
 * @param incident 0 for a daily test
 * @param unreached the units for which no recipient was listed
 */
public record PageView(
        long id,
        PageKind kind,
        long incident,
        String headline,
        String text,
        String place,
        List<String> units,
        List<String> unreached,
        Instant postedAt,
        String postedBy,
        List<DeliveryView> deliveries)
        implements Serializable {

    static PageView of(PostedPage page, List<DeliveryView> deliveries) {
        return new PageView(
                page.id(),
                page.kind(),
                page.incidentId(),
                page.headline(),
                page.wording(),
                page.scene().locationText(),
                page.units(),
                page.unreached(),
                page.postedAt(),
                page.postedBy(),
                deliveries);
    }

    public List<DeliveryView> by(Medium medium) {
        return deliveries.stream().filter(it -> it.medium() == medium).toList();
    }

    public boolean failing() {
        return deliveries.stream().anyMatch(DeliveryView::failing);
    }

    public boolean allSent() {
        return !wanted().isEmpty() && wanted().stream().allMatch(DeliveryView::sent);
    }

    public String outcome() {
        if (deliveries.isEmpty()) {
            return "Inbox only: nobody was paged";
        }
        if (wanted().isEmpty()) {
            return "Withdrawn";
        }
        long sent = deliveries.stream().filter(DeliveryView::sent).count();
        if (sent == 0) {
            return failing() || deliveries.stream().noneMatch(DeliveryView::owing) ? "Not sent" : "Not sent yet";
        }
        return "Sent%s to %d of %d"
                .formatted(deliveries.stream().anyMatch(DeliveryView::late) ? " late" : "", sent, wanted().size());
    }

    private List<DeliveryView> wanted() {
        return deliveries.stream().filter(it -> !it.withdrawn()).toList();
    }
}
