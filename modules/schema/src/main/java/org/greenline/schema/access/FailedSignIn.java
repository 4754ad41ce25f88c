package org.greenline.schema.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A wrong guess. The name is kept as a digest, since people type passwords into that field by mistake. */
@Entity
public class FailedSignIn {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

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
