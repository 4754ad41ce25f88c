package org.greenline.incidents.nearby;

import java.time.Instant;
import java.util.List;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;

/**
 * As much of an open incident as a new call is compared with.
 *
 * @param narrative the first caller's words
 * @param calls when each call about it came in
 */
public record OpenIncident(
        long id, EventCode type, boolean trackingOnly, Location location, String narrative, List<Instant> calls) {}
