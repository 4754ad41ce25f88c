package org.greenline.eventtypes;

import java.io.Serializable;
import java.time.Instant;

/**
 * Fire season began or ended: one line of the log, and the CDI event fired in the transaction that writes it.
 *
 * @param loggedBy the supervisor's account
 * @param directedBy who announced or directed the change
 */
public record FireSeasonChanged(boolean declared, Instant at, String loggedBy, String directedBy, String note)
        implements Serializable {}
