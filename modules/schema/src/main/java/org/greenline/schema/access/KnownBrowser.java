package org.greenline.schema.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;

/** A browser in which an account has signed in. Guesses made elsewhere do not hold it up. */
@Entity
public class KnownBrowser extends NumberedRow {
    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    Account account;

    @Column(updatable = false)
    private String digest;

    @Column(updatable = false)
    private Instant signedInAt;

    protected KnownBrowser() {}

    public KnownBrowser(Account account, String digest, Instant signedInAt) {
        this.account = account;
        this.digest = digest;
        this.signedInAt = signedInAt;
    }
}
