package org.greenline.schema.access;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;

/** A wrong guess. The name is kept as a digest, since people type passwords into that field by mistake. */
@Entity
public class FailedSignIn extends NumberedRow {
    private String nameDigest;
    private String address;
    private String browser;
    private Instant failedAt;

    protected FailedSignIn() {}

    public FailedSignIn(String nameDigest, String address, String browser, Instant failedAt) {
        this.nameDigest = nameDigest;
        this.address = address;
        this.browser = browser;
        this.failedAt = failedAt;
    }

    public String nameDigest() {
        return nameDigest;
    }

    public String address() {
        return address;
    }

    /** Empty unless the guess came from a browser known to the account. */
    public String browser() {
        return browser;
    }

    public Instant failedAt() {
        return failedAt;
    }
}
