package org.greenline.paging;

import java.util.List;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.paging.PageKind;

/**
 * What to tell the field. Liaisons read countywide pages, so no word of the caller's belongs in one.
 *
 * @param reference ties the pages about one thing together, as "all-call-7" might; they reach each address in order
 * @param place where the units are to go
 * @param units whose own, stations' and agencies' recipients get it
 */
public record Page(
        PageKind kind,
        long incident,
        String reference,
        String headline,
        String text,
        Location place,
        List<UnitView> units) {}
