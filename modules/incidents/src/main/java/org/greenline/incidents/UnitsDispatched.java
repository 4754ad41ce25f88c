package org.greenline.incidents;

import java.util.List;
import org.greenline.resources.UnitView;

/**
 * Fired in the transaction of a dispatch, under the incident's lock.
 *
 * @param onRequest whether they answer a request from the field, rather than the run card or a dispatcher's choice
 * @param occasion the request or its team; otherwise how the run card says to respond, which may be empty
 */
public record UnitsDispatched(long incident, List<UnitView> units, boolean onRequest, String occasion) {}
