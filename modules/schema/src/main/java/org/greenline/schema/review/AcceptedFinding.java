package org.greenline.schema.review;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** An admin's word that a finding may stand. It holds in every revision in which the finding reads the same. */
@Entity
@Audited
public class AcceptedFinding {
    @Id
    private String fingerprint;

    /** What the finding said. Absent where a release did not keep it. */
    private @Nullable String message;

    private String reason;

    @NotAudited
    private String acceptedBy;

    @NotAudited
    private Instant acceptedAt;

    protected AcceptedFinding() {}

    public AcceptedFinding(String fingerprint, String message, String reason, String by, Instant at) {
        this.fingerprint = fingerprint;
        this.message = message;
        this.reason = reason;
        this.acceptedBy = by;
        this.acceptedAt = at;
    }

    public String fingerprint() {
        return fingerprint;
    }

    public @Nullable String message() {
        return message;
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
