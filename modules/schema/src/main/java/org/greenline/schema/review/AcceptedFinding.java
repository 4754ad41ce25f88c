package org.greenline.schema.review;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** An admin's word that a finding may stand. It holds in every revision in which the finding reads the same. */
@Entity
public class AcceptedFinding {
    @Id
    private String fingerprint;

    private String reason;
    private String acceptedBy;
    private Instant acceptedAt;

    protected AcceptedFinding() {}

    public AcceptedFinding(String fingerprint, String reason, String by, Instant at) {
        this.fingerprint = fingerprint;
        this.reason = reason;
        this.acceptedBy = by;
        this.acceptedAt = at;
    }

    public String fingerprint() {
        return fingerprint;
    }

    public String reason() {
        return reason;
    }

    public String acceptedBy() {
        return acceptedBy;
    }

    public Instant acceptedAt() {
        return acceptedAt;
    }
}
