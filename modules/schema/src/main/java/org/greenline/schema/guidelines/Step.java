package org.greenline.schema.guidelines;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;

/** One line in the record of how a revision came about. */
@Embeddable
public record Step(@Enumerated(EnumType.STRING) Act act, String takenBy, Instant takenAt, String remark) {

    public enum Act {
        STARTED,
        EDITED,
        SUBMITTED,
        RETURNED,
        SIGNED,
        VOIDED;

        boolean makesAnAuthor() {
            return this == STARTED || this == EDITED || this == SUBMITTED;
        }
    }
}
