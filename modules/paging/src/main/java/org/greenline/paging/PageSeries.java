package org.greenline.paging;

import org.greenline.schema.paging.PostedPage;

/**
 * The pages that tell one story: those of an all-call, or all the others of an incident.
 *
 * @param reference the all-call's; else empty
 */
public record PageSeries(long incident, String reference) {

    public static PageSeries of(PostedPage page) {
        return new PageSeries(page.incidentId(), page.reference());
    }
}
