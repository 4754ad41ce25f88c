package org.greenline.schema.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** Lets a program act as an account until the token is revoked. */
@Entity
@Audited
public class ApiToken extends NumberedRow {
    @ManyToOne(optional = false)
    private Account account;

    private String name;

    @Column(updatable = false)
    @NotAudited
    private String digest;

    private String issuedBy;
    private Instant issuedAt;

    @NotAudited
    private @Nullable Instant lastUsedAt;

    private @Nullable Instant revokedAt;

    protected ApiToken() {}

    public ApiToken(Account account, String name, String digest, String issuedBy, Instant issuedAt) {
        this.account = account;
        this.name = name;
        this.digest = digest;
        this.issuedBy = issuedBy;
        this.issuedAt = issuedAt;
    }

    public void revoke(Instant now) {
        if (revokedAt == null) {
            revokedAt = now;
        }
    }

    public Account account() {
        return account;
    }

    public String name() {
        return name;
    }

    public String issuedBy() {
        return issuedBy;
    }

    public Instant issuedAt() {
        return issuedAt;
    }

    public @Nullable Instant lastUsedAt() {
        return lastUsedAt;
    }

    public @Nullable Instant revokedAt() {
        return revokedAt;
    }
}
