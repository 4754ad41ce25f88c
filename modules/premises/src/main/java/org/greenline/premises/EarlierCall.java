package org.greenline.premises;

import java.time.Instant;
import org.greenline.kernel.EventCode;

/**
 * An incident that was at the same premises.
 *
 * @param uncertain whether only one of the two names its town or its street's type
 */
public record EarlierCall(
        long incident,
        Instant openedAt,
        EventCode eventType,
        String typeName,
        String location,
        boolean open,
        String disposition,
        boolean sample,
        boolean uncertain) {}
