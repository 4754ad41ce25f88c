package org.greenline.paging;

import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.outbox.PageWording;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.paging.PageKind;
import org.jspecify.annotations.Nullable;

/**
 * What to tell the field. No word of a caller's belongs in it: those are added for each recipient, as it is sent.
 *
 * @param reference ties the pages of one all-call together; empty for any other page
 * @param place where the units are to go
 * @param units whose own, stations' and agencies' recipients get it
 * @param orders the part of a dispatch's text that came with its request; absent when the whole text goes as it is
 * @param call the call whose words an update passes on
 */
public record Page(
        PageKind kind,
        long incident,
        String reference,
        String headline,
        String text,
        Location place,
        List<NamedUnit> units,
        @Nullable String orders,
        @Nullable Long call) {

    public Page(
            PageKind kind,
            long incident,
            String reference,
            String headline,
            String text,
            Location place,
            List<NamedUnit> units) {
        this(kind, incident, reference, headline, text, place, units, null, null);
    }

    /** About an incident as it is now, and no part of an all-call. */
    public static Page about(Incident incident, PageKind kind, String text, List<NamedUnit> units) {
        String headline = PageWording.headline(kind, PageWording.subject(incident), NamedUnit.names(units));
        return new Page(kind, incident.id(), "", headline, text, SceneMapper.location(incident.scene()), units);
    }

    public Page withOrders(String fixed) {
        return new Page(kind, incident, reference, headline, text, place, units, fixed, call);
    }

    public Page withWordsOf(IncidentCall caller) {
        return new Page(kind, incident, reference, headline, text, place, units, orders, caller.id());
    }
}
